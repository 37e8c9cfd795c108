// `npm run lint` holds the sources to these rules. Here each rule is shown to fail where it should.
import { join } from 'node:path';
import { Linter } from 'eslint';
import { readFiles, ROOT, temporaryFolder, writeFiles } from './support/files';

const root = temporaryFolder();
const config = [
  { languageOptions: { parser: require('typescript-eslint').parser } },
  ...require('../scripts/lint/layers'),
];

function lint(file: string, code: string): Linter.LintMessage[] {
  return new Linter({ cwd: root }).verify(code, config, join(root, 'packages', file));
}

test.each([
  ['core/src/a.ts', "import { a } from '@alphaname/scopes';", 'layers/one-way'],
  ['scopes/src/a.ts', "import type { A } from '@alphaname/text';", 'layers/one-way'],
  ['text/src/a.ts', "export * from '@alphaname/project/internal';", 'layers/one-way'],
  ['members/src/a.ts', "require('@alphaname/project');", 'layers/one-way'],
  ['project/src/a.ts', "type A = typeof import('@alphaname/cli');", 'layers/one-way'],
  ['project/src/a.ts', "import('../../cli/src/index');", 'layers/one-way'],
  ['project/src/a.ts', "import a = require('alphaname');", 'layers/one-way'],
  ['project/src/a.ts', "import '../../core/src/index';", 'layers/one-way'],
  ['babel-plugin/src/a.ts', "import '@alphaname/cli';", 'layers/one-way'],
  ['eslint-plugin/src/a.ts', "import '@alphaname/cli';", 'layers/one-way'],
  ['unlisted/src/a.ts', "import '@alphaname/core';", 'layers/one-way'],
  ['scopes/src/a.ts', "import '@babel/types';", 'layers/no-dependency'],
  ['text/src/a.ts', "import 'node:fs';", 'layers/no-node'],
  ['project/src/a.ts', "import 'node:fs';", 'layers/one-disk'],
  ['text/src/parse/a.ts', "require('path');", 'layers/no-node'],
  ['text/src/a.ts', "Buffer.from('');", 'no-restricted-globals'],
  ['core/src/a.ts', 'globalThis.process.exit();', 'no-restricted-globals'],
  ['scopes/src/plan/a.ts', "import type { Node } from '../resolve/node';", 'layers/no-syntax'],
  ['scopes/src/plan/a.ts', "import '../resolve/dialect';", 'layers/no-syntax'],
  ['scopes/src/plan/deep/a.ts', "import '../../resolve/visitors/jsx';", 'layers/no-syntax'],
])('%s may not have %s', (file, code, ruleId) => {
  expect(lint(file, code)).toMatchObject([{ ruleId }]);
});

test.each([
  ['project/src/a.ts', "import '@alphaname/members'; import './b'; import 'node:path'; process.cwd();"],
  ['text/src/parse/oxc/a.ts', "import 'node:vm'; Buffer.from('');"],
  ['scopes/src/plan/a.ts', "import '../resolve/model'; import '@alphaname/core/internal';"],
])('%s may have %s', (file, code) => {
  expect(lint(file, code)).toEqual([]);
});

test('a circle is found through types, folders and a late require', () => {
  writeFiles(join(root, 'packages/cli/src'), {
    'b/index.ts': "export type { C } from '../c';",
    'c.ts': "export const load = () => require('./d');",
    'd.ts': "export type A = import('./a').A;",
  });
  expect(lint('cli/src/other.ts', "import './b';")).toEqual([]);
  expect(lint('cli/src/a.ts', "import type { C } from './b';")).toMatchObject([
    {
      ruleId: 'layers/no-circle',
      message: expect.stringMatching(/a\.ts -> .*index\.ts -> .*c\.ts -> .*d\.ts -> .*a\.ts/),
    },
  ]);
});

// Inside the repository such an import works, so no other fast test would notice it.
test('no file that is shipped imports a workspace by its unpublished name', () => {
  const shipped: string[] = require('../package.json').files;
  const files = shipped.flatMap((folder) => Object.entries(readFiles(join(ROOT, folder))));
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter(([, text]) => /['"]@alphaname\//.test(text)).map(([path]) => path)).toEqual([]);
});

test('nothing that is installed with us has a command, which could replace one of the project', () => {
  const locked: Record<string, { dev?: boolean; devOptional?: boolean; bin?: object }> =
    require('../package-lock.json').packages;
  const installed = Object.entries(locked).filter(
    ([path, { dev, devOptional }]) => path && !dev && !devOptional,
  );
  expect(installed.map(([path]) => path)).toContain('node_modules/oxc-parser');
  expect(installed.filter(([, { bin }]) => bin).map(([path]) => path)).toEqual([]);
});
