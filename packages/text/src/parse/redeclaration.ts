import { parseWithBabel } from './babel';
import { type Grammar, isParsed, type Refusal } from './grammar';
import { findRedeclarationWithOxc } from './oxc';

/** A name declared twice where it may not be. Each parser finds some that are none, so both must object. */
export function findRedeclaration(text: string, grammar: Grammar): Refusal | undefined {
  const refusal = findRedeclarationWithOxc(text, grammar);
  return refusal && !isParsed(parseWithBabel(text, grammar, 'decorators-legacy')) ? refusal : undefined;
}
