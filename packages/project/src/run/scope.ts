// A run that renames exports or members is about the program, so it leaves out what only lies beside it.
import type { Diagnostic } from '@alphaname/core';
import { type FoundFiles, type SourceFile, startingPoints } from '../files/find';
import { isWithin } from '../files/paths';
import type { Repository } from '../repository/repository';
import { withoutDataFixtures } from './fixtures';

export function onlySources(
  found: FoundFiles,
  patterns: readonly string[],
  repository: Repository,
): FoundFiles {
  const given = startingPoints(patterns, repository.cwd);
  return withoutDataFixtures(withoutOutput(found, given, repository), given, repository);
}

/** Output is wanted if the path that was given for it holds nothing else. */
function withoutOutput(
  { files, notes }: FoundFiles,
  given: readonly string[],
  repository: Repository,
): FoundFiles {
  const isOutput = ({ path }: SourceFile): boolean => repository.roleOf(path) === 'output';
  const sources = files.filter((file) => !isOutput(file));
  if (sources.length === files.length) return { files, notes };
  const wanted = given.filter((start) => !sources.some(({ path }) => isWithin(start, path)));
  const left = new Set(
    files.filter((file) => isOutput(file) && !wanted.some((start) => isWithin(start, file.path))),
  );
  return { files: files.filter((file) => !left.has(file)), notes: [...notes, ...noteOn([...left])] };
}

function noteOn([first, ...others]: readonly SourceFile[]): Diagnostic[] {
  if (!first) return [];
  const subject = others.length > 0 ? `${first.name} and ${others.length} more were` : `${first.name} was`;
  const message = `${subject} left alone as build output. Build again afterwards, or give the path to rename it too.`;
  return [{ code: 'skipped-file', severity: 'note', message, related: [] }];
}
