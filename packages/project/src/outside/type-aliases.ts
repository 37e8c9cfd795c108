// A renamed type keeps its export as `export type { list_ as list }`, and TypeScript lets no `import List = ns.list`
// refer to an export of that form. So a type that such an alias may name keeps its name.
import { LineIndex } from '@alphaname/core/internal';
import { fileKindOf, type Pin, type Rename } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import type { SourceFile } from '../files/find';
import { textIfAny } from '../files/read';
import type { Verdict } from './globals';
import type { Outside } from './outside';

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

export function hasImportAlias({ text, options }: Analysis): boolean {
  return isTypeScript(options.filename ?? '') && text.search(IMPORT_ALIAS) >= 0;
}

/** Judges the types that some modules would put behind an alias. `aliasing` are the run's files that have one. */
export function judgeAliasedTypes<File>(
  modules: ReadonlyMap<File, readonly string[]>,
  aliasing: readonly SourceFile[],
  outside: Outside,
): Map<File, Verdict> {
  const sightings = [...outside.search(new Set([...modules.values()].flat())).values()].flat();
  const found = pinsOfImportAliases(new Set([...aliasing, ...sightings.map(({ file }) => file)]));
  const verdicts = new Map<File, Verdict>();
  for (const [file, names] of modules) {
    const pins = new Map([...found].filter(([name]) => names.includes(name)));
    if (pins.size > 0) verdicts.set(file, { pins, diagnostics: [] });
  }
  return verdicts;
}

function isTypeScript(path: string): boolean {
  return (fileKindOf(path)?.language ?? 'js') !== 'js';
}

/** A pin for each name that stands in an `import a = b.c` of these files. */
function pinsOfImportAliases(files: Iterable<SourceFile>): Map<string, Pin> {
  const pins = new Map<string, Pin>();
  for (const file of files) {
    if (!isTypeScript(file.path)) continue;
    const text = textIfAny(file.path);
    let lines: LineIndex | undefined;
    for (const { 1: path, index } of text.matchAll(IMPORT_ALIAS)) {
      const location = (lines ??= new LineIndex(text, file.name)).locate(index);
      const detail =
        "an 'import ... =' names it, which TypeScript does not allow for 'export type { a as b }'";
      for (const name of path!.split('.')) pins.set(name, { cause: 'mentioned', location, detail });
    }
  }
  return pins;
}
