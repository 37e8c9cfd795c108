import type { RenameProjectOptions } from 'alphaname';
import type { Files } from '../../../test/support/files';
import { output, rename } from './support';

/** The new text of all the files. The program must print the same, and a second run must change nothing. */
function renamed(files: Files, options: RenameProjectOptions = {}): string {
  const all = { exports: 'rename', ...options } as const;
  const { code, cwd, reports } = rename(files, all);
  const after = { ...files, ...code };
  expect(reports.filter((report) => /type error/.test(report))).toEqual([]);
  expect(output(after, 'src/main.ts', cwd)).toBe(output(files, 'src/main.ts', cwd));
  expect({ ...after, ...rename(after, all).code }).toEqual(after);
  return Object.values(after).join('\n');
}

const CLOUD = {
  'src/cloud.ts': `export namespace cloud.lambda {
      export const from = 2, maxSize = from + 1;
      /** See {@link maxSize}. */
      export function raise(from_: number) { return [from + from_, maxSize]; }
      export interface eventInfo { id: number }
      export class None { static of(event: eventInfo) { return new None(); } }
    }
    export namespace cloud.lambda { export const pass = () => 1; }`,
  'src/main.ts': `import { cloud } from './cloud';
    import alias = cloud.lambda;
    class Child extends cloud.lambda.None {}
    const event: cloud.lambda.eventInfo = { id: 1 };
    const { from, maxSize: size }: typeof cloud.lambda = cloud.lambda;
    console.log(from, size, alias.raise(5), cloud['lambda'].pass(), Child.of(event) instanceof alias.None);`,
};

test("a namespace's exports change, inside it and outside", () => {
  const text = renamed(CLOUD);
  expect(text.replace(/ from '/g, '')).not.toMatch(/\b(lambda|from|raise|pass|None|maxSize|eventInfo)\b/);
  expect(text).toContain('interface EventInfo');
});

test('they stay unless exports change too', () => {
  expect(renamed(CLOUD, { exports: 'preserve' })).toContain('cloud.lambda.None');
});

test('a local makes way for an export, and a shorthand keeps its key', () => {
  const source = `namespace N { export let maxSize = 1; export function f(MaxSize = 5) { return { maxSize }.maxSize + MaxSize; } }
    N.maxSize++; console.log(N.f()); export {};`;
  expect(renamed({ 'src/main.ts': source })).toContain('N.max_size++');
});

test.each([
  ['listed', 'namespace N { export const from = 1; } console.log(N.from, Object.keys(N)); export {};'],
  ['untyped', 'namespace N { export const from = 1; } console.log(N.from, (N as any).from); export {};'],
  ['kept', 'namespace N {\n// alphaname: keep\nexport const from = 1; } console.log(N.from); export {};'],
  ['destructured', 'namespace N { export const [from] = [1]; } console.log(N.from); export {};'],
])('an export that is %s stays', (_, source) => {
  expect(renamed({ 'src/main.ts': source })).toBe(source);
});

test('the types of a public namespace stay under exports: internal', () => {
  const source = 'export namespace api { export interface eventInfo {} export const from: eventInfo = {}; }';
  const files = { 'package.json': '{ "name": "p", "exports": "./src/main.ts" }', 'src/main.ts': source };
  expect(renamed(files, { exports: 'internal' })).toContain(source);
});

test("'import = require' has its module's types, and pins nothing", () => {
  const text = renamed({
    'src/limits.ts': 'export const limits = { maxSize: 1 };',
    'src/main.ts': "import lib = require('./limits'); console.log(lib.limits.maxSize);",
  });
  expect(text).toContain('lib.limits.max_size');
});
