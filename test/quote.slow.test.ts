// `quote` on real libraries: what an independent audit still finds is what we report, and nothing else changes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type RenameOptions, renameSource } from '@alphaname/cli';
import { type Files, mapFiles, ROOT } from './support/files';
import { illegalIdentifiers } from './support/identifier-audit';
import { ROUTES } from './support/routes';
import { runCommonJs } from './support/run';
import { typeErrors } from './support/type-check';
import { MOBX, RXJS } from './support/typescript-sources';
import { LIBRARIES, mobxWork, rxjsWork } from './support/workloads';

const QUOTE: RenameOptions = { target: 'python', quote: true };
const installed = (path: string): string => readFileSync(join(ROOT, 'node_modules', path), 'utf8');

const BUNDLES = [
  ...LIBRARIES.filter(({ filename }) => filename !== 'three.cjs'),
  { filename: 'mobx.js', text: installed('mobx/dist/mobx.cjs.development.js'), work: mobxWork },
  { filename: 'rxjs.js', text: installed('rxjs/dist/bundles/rxjs.umd.js'), work: rxjsWork },
];

/** The illegal identifiers that are left, and the reports on them. */
function leftIn(files: Files) {
  const audited = illegalIdentifiers(files).map((found) => found.replace(/:.* /, ' '));
  const reported = Object.entries(files).flatMap(([filename, text]) =>
    renameSource(text, { ...QUOTE, filename })
      .diagnostics.filter(({ illegal }) => illegal)
      .map(({ name }) => `${filename} ${name}`),
  );
  expect(reported).toEqual(expect.arrayContaining(audited));
  return [...new Set(audited)];
}

const USE_GLOBAL = ['lodash.js', 'mobx.js'];

describe.each(ROUTES)('by %s', (_, route) => {
  test.each(BUNDLES)(
    '$filename has only globals left, and gives the same results',
    async ({ filename, text, work }) => {
      const results = async (code: string) => JSON.stringify(await work(runCommonJs(code).exports));
      const { code, renames } = route(text, filename, QUOTE);
      expect(renames.some(({ kind }) => kind === 'quoted')).toBe(true);
      expect(leftIn({ [filename]: code })).toEqual(
        USE_GLOBAL.includes(filename) ? [`${filename} global`] : [],
      );
      // Compared with `===`: a diff of megabytes would take minutes to print.
      expect((await results(code)) === (await results(text))).toBe(true);
    },
  );

  test.each([
    { name: 'RxJS', files: RXJS, left: [] },
    { name: 'MobX', files: MOBX, left: ['utils/global.ts global'] },
  ])('the sources of $name gain no type error', ({ files, left }) => {
    const quoted = mapFiles(files, (text, filename) => route(text, filename, QUOTE).code);
    expect(illegalIdentifiers(files).length).toBeGreaterThan(20);
    expect(leftIn(quoted)).toEqual(left);
    // MobX has an untyped parameter called `any`, for which TypeScript has an error of its own.
    expect(typeErrors(quoted)).toEqual(typeErrors(files).map((error) => error.replace('7051', '7006')));
  });
});
