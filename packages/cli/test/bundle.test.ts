// The command runs from a bundle (scripts/bundle-command.js).
import { existsSync } from 'node:fs';
import { BIN, manyPrograms, Project, PYTHON } from './project';

const COSTLY_BUILT_INS = ['child_process', 'crypto', 'os', 'stream', 'v8', 'worker_threads'];

// On a small file, loading is most of the time. Time is too noisy to test, but what gets loaded is not.
test('a diff of one small file loads only the parser, and takes the saved bytecode', () => {
  const project = new Project({
    'a.ts': 'export function f(from: number) { return [from]; }\n'.repeat(20),
    'spy.js': `
      const vm = require('node:vm');
      let script;
      vm.Script = class extends vm.Script { constructor(...args) { script = super(...args); } };
      process.on('exit', () => require('node:fs').writeFileSync('loaded.json', JSON.stringify({
        builtIns: process.moduleLoadList,
        files: Object.keys(require.cache),
        isRejected: script.cachedDataRejected,
      })));`,
  });
  expect(project.exec(process.execPath, ['-r', './spy.js', BIN, 'a.ts', ...PYTHON]).stdout).toContain(
    'from_',
  );
  const { builtIns, files, isRejected } = JSON.parse(project.read('loaded.json'));
  expect(builtIns).toContain('NativeModule vm');
  expect(COSTLY_BUILT_INS.filter((name) => builtIns.includes(`NativeModule ${name}`))).toEqual([]);
  expect(files.filter((path: string) => !/oxc-parser|(spy|alphaname|launch)\.js$/.test(path))).toEqual([]);
  expect(isRejected).toBe(false);
});

// The pool does without a thread that fails to start, so no output would show this.
test('the bundle finds the file that a thread runs', () => {
  const project = new Project({
    ...manyPrograms(2),
    'spy.js': `
      const threads = require('node:worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(file, options) { super(file, options); require('node:fs').writeFileSync('started', file); }
      };`,
  });
  project.exec(process.execPath, ['-r', './spy.js', BIN, 'src', ...PYTHON, '--jobs', '2']);
  expect(existsSync(project.read('started'))).toBe(true);
});

test('the bundle finds the program that parses deeply nested code', () => {
  const input = `let def = ${'['.repeat(9000)}${']'.repeat(9000)};`;
  expect(new Project().runWith({ input }, '-', ...PYTHON).stdout).toBe(input.replace('def', 'def_'));
});
