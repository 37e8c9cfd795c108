// Three libraries under a strict ESLint config that differs from their habits. ESLint and TypeScript judge the result.
import { spawnSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { renameProject } from 'alphaname';
import { copyLinted, ESLINT } from '../../scripts/bench/naming-libraries.cjs';
import { readFiles, temporaryFolder, writeFiles } from '../support/files';
import { typeErrors } from '../support/type-check';

function reportsIn(cwd: string): { file: string; name: string; isMember: boolean }[] {
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity } as const;
  return JSON.parse(spawnSync(process.execPath, [ESLINT, 'src', '-f', 'json'], options).stdout).flatMap(
    ({ filePath, messages }) =>
      messages
        // The others are about disable comments for rules that this config lacks.
        .filter(({ messageId }) => messageId)
        .map(({ message }) => ({
          file: relative(cwd, filePath),
          name: /[`'](.*?)[`']/.exec(message)![1],
          isMember: /^[^`]*(Property|Method|Accessor|Member) name/.test(message),
        })),
  );
}

const scratch = temporaryFolder();

test.each(['immer', 'mobx', 'rxjs'])('%s', (library) => {
  const cwd: string = copyLinted(library, join(scratch, library));
  const fix = () => renameProject('src', { cwd, naming: 'eslint', exports: 'rename', members: 'rename' });
  const errors = () => typeErrors(readFiles(join(cwd, 'src')));
  const [before, errorsBefore] = [reportsIn(cwd), errors()];
  const { files, diagnostics } = fix();
  writeFiles(cwd, Object.fromEntries(files.map(({ file, code }) => [file, code])));

  const reported = new Set(before.map(({ name }) => name));
  expect(files.flatMap(({ renames }) => renames).filter(({ from }) => !reported.has(from))).toEqual([]);
  const left = reportsIn(cwd);
  // A member stays on any doubt, so their share has no floor.
  const ofBindings = (reports) => reports.filter(({ isMember }) => !isMember).length;
  expect(ofBindings(before)).toBeGreaterThan(50);
  expect(ofBindings(left) / ofBindings(before)).toBeLessThanOrEqual(1 / 20);
  const explained = new Set(
    diagnostics.filter(({ cause }) => cause).map(({ location, name }) => `${location!.file} ${name}`),
  );
  expect(left.filter(({ file, name }) => !explained.has(`${file} ${name}`))).toEqual([]);
  expect(errors()).toEqual(errorsBefore);
  expect(fix().files.flatMap(({ renames }) => renames)).toEqual([]);
});
