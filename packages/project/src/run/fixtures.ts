// Exports and members are renamed in all files or in none, so one syntax error holds a whole run back. But a test's
// fixture may be broken on purpose. It is left out, and then pins each word in it, as any file outside the run does.
import { AlphanameError } from '@alphaname/core';
import { analyze } from '@alphaname/text';
import { compilerFor } from '../components';
import { type FoundFiles, skipped, type SourceFile } from '../files/find';
import { textIfAny } from '../files/read';

const FIXTURE = /(^|\/)(__)?(test-?)?fixtures?(__)?\//i;

export function withoutBrokenFixtures(found: FoundFiles): FoundFiles {
  const broken = new Set(found.files.filter((file) => FIXTURE.test(file.name) && !parses(file)));
  return {
    ...found,
    files: found.files.filter((file) => !broken.has(file)),
    notes: [
      ...found.notes,
      ...[...broken].map(({ name }) => skipped(name, 'it is a fixture that does not parse')),
    ],
  };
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
