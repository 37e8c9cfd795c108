import { check } from '@alphaname/core/internal';
import type { Doc } from '../doc/model';
import { layOut, RENDER_OPTIONS, type RenderOptions } from './layout';

const checkOptions = check.objectWith(RENDER_OPTIONS);

/** The document as source text. */
export function render(doc: Doc, options: RenderOptions = {}): string {
  checkOptions(options, 'options');
  return layOut(doc, options)
    .map(({ newlines, spaces, text }) => '\n'.repeat(newlines) + ' '.repeat(spaces) + text)
    .join('');
}
