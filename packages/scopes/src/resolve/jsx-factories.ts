import { lazyPattern } from '@alphaname/core/internal';
import type { Comment } from './node';
import type { JsxFactories } from './walker';

const PRAGMA = lazyPattern(String.raw`@jsx(Frag)?\s+([$\p{ID_Continue}]+)`, 'g');

/** The variables that JSX will be compiled to calls of: those of the pragmas, or `React`, and any configured. */
export function findJsxFactories(comments: readonly Comment[], configured: readonly string[]): JsxFactories {
  const element: string[] = [];
  const fragment: string[] = [];
  for (const { value } of comments) {
    if (!value.includes('@jsx')) continue;
    for (const [, isFragment, name] of value.matchAll(PRAGMA()))
      (isFragment ? fragment : element).push(name!);
  }
  const roots = configured.map((path) => path.split('.')[0]!);
  if (element.length === 0) element.push('React', ...roots);
  if (fragment.length === 0) fragment.push('React', ...roots);
  return { element, fragment: [...new Set([...element, ...fragment])] };
}
