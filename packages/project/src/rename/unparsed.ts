// What can be told of code that is not parsed: a file with a syntax error, a component with no compiler, or a page.
import type { Settings } from '@alphaname/scopes/internal';
import { analyze } from '@alphaname/text';
import type { Summary } from '../summary/model';
import { summarize } from '../summary/summarize';
import type { Declaration } from './declarations';
import { contextsIn, type Syntax } from './mentions/contexts';
import { isKey, isProp, mentionAt } from './mentions/rules';
import { sightingsIn } from './mentions/sightings';
import type { Text } from './search';

const DECLARES = /\b(?:const|let|var|function\*?|class|type|interface|enum)\s+$/;
const EXPORTS = /\bexport\s+(?:(?!default)\w+\*?\s+)+$|\bexports\.$|\bexport(?:s\s*=|\s*type)?\s*\{[^{}]*$/;
const IMPORT =
  /\bimport\s+([^'";]+?)\s*from\s*['"]([^'"]+)|\b(?:const|let|var)\s+([^=;]+)=\s*require\(\s*['"]([^'"]+)/g;

export function declarationsInText(
  { path, text }: Text,
  syntax: Syntax,
  spellings: readonly string[],
): Declaration[] {
  const contextAt = contextsIn(text, syntax);
  return sightingsIn(text, spellings).flatMap((sighting): Declaration | [] => {
    const { name: spelling, start } = sighting;
    const mention = mentionAt(text, sighting, contextAt(start));
    if (isProp(mention)) return { spelling, start, kind: 'member' };
    if (mention.context.kind !== 'code') return [];
    if (EXPORTS.test(mention.before))
      return { spelling, start, kind: path.endsWith('.svelte') ? 'member' : 'export' };
    if (DECLARES.test(mention.before)) return { spelling, start, kind: 'top' };
    return isKey(mention) ? { spelling, start, kind: 'member' } : [];
  });
}

/** Lets the link join imports to what the text seems to export. */
export function standInSummary(
  file: Text,
  declarations: readonly Declaration[],
  settings: Settings,
): Summary {
  const names = new Set(declarations.flatMap(({ spelling, kind }) => (kind === 'export' ? spelling : [])));
  const code = [...names].map((name) => `export var ${name};`).join('');
  return summarize(analyze(code, { filename: `${file.name}.js` }), settings);
}

/** The names that a text takes from some modules. */
export function importedNames(text: string, isWanted: (specifier: string) => boolean): Set<string> {
  return new Set(
    [...text.matchAll(IMPORT)].flatMap(([, imported, from, required, specifier]) =>
      isWanted((from ?? specifier)!) ? ((imported ?? required)!.match(/[$\p{ID_Continue}]+/gu) ?? []) : [],
    ),
  );
}
