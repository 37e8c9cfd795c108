// A renamed type keeps its export as `export type { list_ as list }`, and TypeScript lets no `import List = ns.list`
// refer to an export of that form. So a type that such an alias may name keeps its name.
import { LineIndex } from '@alphaname/core/internal';
import { fileKindOf, type Pin, type Rename } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import type { SourceFile } from '../files/find';
import { textOf } from './words';

const IMPORT_ALIAS = /\bimport\s+[^\s=]+\s*=\s*([^\s;()]+)(?![^\s;])/g;

/** The exported types of a file that would be renamed while their exports stay. */
export function aliasedTypesOf(
  { resolution }: Analysis,
  renames: readonly Rename[],
  exportNames?: ReadonlyMap<string, string>,
): string[] {
  const names = resolution.exportedDeclarations.flatMap(({ typeOnly, bindings }) =>
    typeOnly ? bindings : [],
  );
  if (names.length === 0) return [];
  const renamed = new Set(renames.filter(({ scope }) => scope === '<top>').map(({ from }) => from));
  return names.map(({ name }) => name).filter((name) => renamed.has(name) && !exportNames?.has(name));
}

/** A pin for each name that stands in an `import a = b.c` of these files. */
export function pinsOfImportAliases(files: Iterable<SourceFile>): Map<string, Pin> {
  const pins = new Map<string, Pin>();
  for (const file of files) {
    if ((fileKindOf(file.path)?.language ?? 'js') === 'js') continue;
    const text = textOf(file);
    let lines: LineIndex | undefined;
    for (const { 1: path, index } of text.matchAll(IMPORT_ALIAS)) {
      const location = (lines ??= new LineIndex(text, file.name)).locate(index);
      const detail =
        "an 'import ... =' names it, which TypeScript does not allow for 'export type { a as b }'";
      for (const name of path!.split('.')) pins.set(name, { reason: 'mentioned', location, detail });
    }
  }
  return pins;
}
