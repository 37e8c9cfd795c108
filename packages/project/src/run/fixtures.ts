// A test's fixture is often no program but data: it is broken on purpose, or its text is compared with some output.
// A run over a whole project leaves such a file out. It then pins what it uses, as any file outside the run does.
import { basename, dirname, join } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { append } from '@alphaname/scopes/internal';
import { analyze } from '@alphaname/text';
import { compilerFor } from '../components';
import { type FoundFiles, skipped, type SourceFile } from '../files/find';
import { isWithin } from '../files/paths';
import { textIfAny } from '../files/read';
import { withoutScriptExtension } from '../repository/file-kinds';
import { isRelative, specifiersIn } from '../modules/specifiers';
import type { Repository } from '../repository/repository';
import { FIXTURES } from '../repository/roles';

export function withoutDataFixtures(
  found: FoundFiles,
  given: readonly string[],
  repository: Repository,
): FoundFiles {
  const fixtures = new Set(found.files.filter(({ path }) => repository.roleOf(path) === 'fixture'));
  if (fixtures.size === 0) return found;
  const named = given.filter((path) => FIXTURES.test(repository.fileAt(path).name));
  const isWanted = (file: SourceFile): boolean =>
    !fixtures.has(file) || named.some((path) => isWithin(path, file.path));
  const code = joinedByImports(found.files.filter(isWanted), found.files);

  const broken = new Set([...fixtures].filter((file) => code.has(file) && !parses(file)));
  const folders = new Map<string, SourceFile[]>();
  for (const file of fixtures) if (!code.has(file)) append(folders, split(file.name)[0], file);
  return {
    ...found,
    files: found.files.filter((file) => code.has(file) && !broken.has(file)),
    notes: [
      ...found.notes,
      ...[...broken].map(({ name }) => skipped(name, 'it is a fixture that does not parse')),
      ...[...folders].map(([folder, [first, ...others]]) =>
        skipped(
          others.length > 0 ? `Each of ${others.length + 1} files in ${folder}` : first!.name,
          'no import joins it to the code, so a test may read its text. Name it or its folder to rename it',
        ),
      ),
    ],
  };
}

/** Either way, and by the text alone. To miss an import is safe, as the file is then outside the run. */
function joinedByImports(starts: readonly SourceFile[], files: readonly SourceFile[]): Set<SourceFile> {
  const byRoute = new Map<string, SourceFile[]>();
  for (const file of files) for (const route of routesTo(file)) append(byRoute, route, file);
  const neighbours = new Map<SourceFile, SourceFile[]>();
  for (const file of files) {
    for (const specifier of specifiersIn(textIfAny(file.path))) {
      const route = isRelative(specifier) ? join(dirname(file.path), specifier, '.') : split(specifier)[1];
      for (const imported of byRoute.get(withoutScriptExtension(route)) ?? []) {
        append(neighbours, file, imported);
        append(neighbours, imported, file);
      }
    }
  }
  const joined = new Set(starts);
  for (const file of joined) for (const neighbour of neighbours.get(file) ?? []) joined.add(neighbour);
  return joined;
}

/** A file's path, and for an alias such as `@/fixtures/a`, the end of that path. */
function routesTo({ path, name }: SourceFile): string[] {
  return [path, ...(FIXTURES.test(name) ? [split(name)[1]] : [])]
    .map(withoutScriptExtension)
    .flatMap((stem) => (basename(stem) === 'index' ? [stem, dirname(stem)] : [stem]));
}

/** `test/fixtures/a.js` is `test/fixtures` and `fixtures/a.js`. */
function split(path: string): [upToFixtures: string, fromFixtures: string] {
  const found = FIXTURES.exec(path);
  return found ? [path.slice(0, found.index) + found[0], path.slice(found.index)] : [path, ''];
}

function parses(file: SourceFile): boolean {
  try {
    analyze(textIfAny(file.path), { filename: file.name, compiler: compilerFor(file) });
    return true;
  } catch (error) {
    // Any other failure is for the run to report.
    return !(error instanceof AlphanameError && error.kind === 'syntax');
  }
}
