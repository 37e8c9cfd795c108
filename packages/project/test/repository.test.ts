// The one model of a repository: roles, comments, builds, and what cannot be searched.
import { execFileSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { renameProject } from 'alphaname';
import { locateInHuge } from '../src/outside/words';
import { commentsIn } from '../src/repository/comments';
import { Repository } from '../src/repository/repository';
import { codeOf, type Files, folderWith, rename, run, writeFiles } from './support';

const json = JSON.stringify;
const LIBRARY = {
  'src/lib.js': 'export function lambda() { return 1; }',
  'src/use.js': "import { lambda } from './lib.js'; lambda();",
};

test('each file has one role', () => {
  const expected: Record<string, [role: string, text?: string]> = {
    'src/a.js': ['source'],
    'src/build.ts': ['source'],
    'bin/tool': ['source', '#!/usr/bin/env node'],
    'lib/own.js': ['source'],
    'build/release.js': ['source', "import '../src/a.js';"],
    'build/publish.js': ['source', "import 'shop';"],
    'vite.config.ts': ['config'],
    'webpack.dev.js': ['config'],
    Dockerfile: ['config'],
    'index.html': ['page'],
    'README.md': ['prose'],
    'dist/a.js': ['output'],
    'lib/a.js': ['output'],
    'build/main.js': ['output'],
    'gen/a.js': ['output'],
    'src/b.js': ['output', 'b();\n//# sourceMappingURL=b.js.map\n'],
    'package-lock.json': ['output'],
    'test/fixtures/a.js': ['fixture'],
    'logo.svg': ['asset'],
  };
  const root = folderWith({
    ...Object.fromEntries(Object.entries(expected).map(([name, [, text = '']]) => [name, text])),
    'package.json': json({ name: 'shop' }),
    'tsconfig.json': json({ compilerOptions: { outDir: 'gen' } }),
  });
  const repository = new Repository(root);
  const names = Object.keys(expected);
  expect(names.map((name) => [name, repository.roleOf(join(root, name))])).toEqual(
    names.map((name) => [name, expected[name]![0]]),
  );
});

describe('comments', () => {
  // Each `no` is in a comment, and each `yes` is not.
  test.each([
    ['a.js', 'yes(/\\/*/, "// yes"); // no\n/* no */ `\n// yes`'],
    ['a.js.flow', '/** no */ declare export var yes: string;'],
    [
      'a.yml',
      "a: yes # no\n#no\nb: 'yes # yes'\nc: it's\n# no\nd: yes#yes\nrun: |\n  # yes\ne: \"a\n  # yes\"",
    ],
    ['a.yml', `a: "${'yes '.repeat(20)}\n# no`],
    ['a.toml', 'a = "# yes" # no\nb = """\n# yes\n"""'],
    ['a.sh', 'echo $# yes # no\ncat <<END\n# yes\nEND\n# no'],
    ['tool', '#!/bin/sh yes\n# no'],
    ['Dockerfile.dev', '# no\nRUN a # yes'],
    ['a.py', '# no\nprint("# yes")'],
    ['a.jsonc', '{ "a": "https://yes/*", /* no */ "b": "yes*/" } // no'],
    ['a.go', '// no\n//go:generate yes\nvar a = `\n// yes`'],
    ['a.tf', '# no\n// no\nhandler = "src/*.yes"'],
    ['a.sql', "-- no\nselect '-- yes'"],
    ['a.html', '<!-- no --><a title="<!-- yes -->"><script>// no\nyes("<!-- yes -->")</script> // yes'],
    ['a.html', '<!-- ko text: yes --><!-- {{ yes }} -->'],
    ['a.hbs', '{{! no }}{{!-- no }} no --}}{{ yes }}'],
    ['a.astro', '---\n// no\nyes();\n---\n<!-- no -->{/* no */}'],
    ['a.unknown', '# yes // yes'],
  ])('in %s', (path, text) => {
    const comments = commentsIn(path, text);
    const found = [...text.matchAll(/\b(yes|no)\b/g)].map(({ index }) =>
      comments.some(({ start, end }) => start <= index && index < end) ? 'no' : 'yes',
    );
    expect(found).toEqual(text.match(/\b(yes|no)\b/g));
  });

  test.each([
    ['deploy.py', '# lambda', 'lambda_'],
    ['deploy.py', 'call("lambda") # a', 'lambda'],
    ['types.js', "/** @type {typeof import('./src/lib.js').lambda} */ let a;", 'lambda'],
  ])('%s with %s leaves %s', (name, text, exported) => {
    const { code } = rename({ ...LIBRARY, [name]: text }, { paths: 'src' });
    expect(code['src/use.js']).toMatch(new RegExp(`^import { ${exported} `));
  });
});

describe('committed output', () => {
  const files = { ...LIBRARY, 'dist/a.js': 'export let def;', 'dist/b.min.js': 'export let pass;' };

  test('is left alone, with one note', () => {
    const { code, reports } = rename(files);
    expect(Object.keys(code)).toEqual(Object.keys(LIBRARY));
    expect(reports).toEqual([expect.stringMatching(/^skipped-file: dist\/a.js and 1 more .* build output/)]);
  });

  test.each(['dist', 'dist/a.js', 'dist/*.js'])('is renamed if %s is given', (path) => {
    const result = renameProject(['.', path], {
      cwd: folderWith(files),
      target: 'python',
      exports: 'rename',
    });
    expect(codeOf(result)['dist/a.js']).toBe('export let def_;');
  });

  test('is renamed by a run that stays inside each file', () => {
    expect(rename(files, { exports: 'preserve' }).code['dist/a.js']).toContain('def_');
  });

  test('beside its source does not pin that', () => {
    const built = (code: string): string => `${code}\n//# sourceMappingURL=a.js.map`;
    const { code } = rename({
      'a.ts': 'export const def = 1;',
      'a.js': built('export const def = 1;'),
      'b.ts': "import { def } from './a.js';",
      'b.js': built("import { def } from './a.js';"),
    });
    expect(code).toEqual({ 'a.ts': 'export const def_ = 1;', 'b.ts': "import { def_ } from './a.js';" });
  });
});

describe('the source behind a built path', () => {
  const sourcesOf = (output: string, files: Files): string[] => {
    const root = folderWith({ 'package.json': json({ name: 'shop', main: output }), ...files });
    return new Repository(root).sourcesOf(join(root, output)).map((path) => relative(root, path));
  };

  test.each<[string, Files, string[]]>([
    ['dist/index.mjs', { 'src/index.ts': '' }, ['src/index.ts']],
    ['dist/esm/cart.js', { 'src/cart/index.ts': '', 'src/index.ts': '' }, ['src/cart/index.ts']],
    ['lib/a.js', { 'src/a.js': '', 'lib/a.js': '' }, ['src/a.js']],
    ['lib/a.js', { 'src/a.js': '', 'lib/a.js': "export * from '../src/a.js';" }, []],
    ['dist/shop.js', { 'src/index.ts': '', 'src/shop.ts': '' }, []],
    ['dist/index.js', { 'src/index.ts': '', 'src/b.ts': '', 'tsup.config.ts': "['src/b.ts']" }, []],
    ['dist/index.js', { 'src/index.ts': '', 'tsup.config.ts': "['src/index.ts']" }, ['src/index.ts']],
  ])('%s among %j is %j', (output, files, expected) => expect(sourcesOf(output, files)).toEqual(expected));

  test.each([true, false])(
    'a package that imports itself runs after the next build; built: %s',
    (isBuilt) => {
      const source = 'export const def = 1;';
      const cwd = folderWith({
        'package.json': json({ name: 'shop', type: 'module', exports: './dist/index.js' }),
        'src/index.js': source,
        'test.js': "import { def } from 'shop'; console.log(def);",
        ...(isBuilt && { 'dist/index.js': source }),
      });
      const code = codeOf(renameProject('.', { cwd, target: 'python', exports: 'rename' }));
      expect(code['test.js']).toContain('import { def_ }');
      writeFiles(cwd, { ...code, 'dist/index.js': code['src/index.js']! });
      expect(run(cwd, 'test.js')).toBe('1\n');
    },
  );
});

test.each(['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'])(
  "beside %s, the root's dependencies are its packages' too",
  (marker) => {
    const manifest = json({ dependencies: { next: '15' } });
    const root = folderWith({
      'package.json': manifest,
      [marker]: '',
      'web/package.json': json({ name: 'web' }),
    });
    const { packages } = new Repository(root);
    expect([...packages.dependenciesOf(packages.at(join(root, 'web'))!)]).toEqual(['next']);
  },
);

describe('a file that is hard to search', () => {
  const reportsWith = (files: Files, prepare: (folder: string) => void): string[] =>
    rename({ ...LIBRARY, ...files }, { paths: 'src', prepare }).reports;

  test('is named if a sparse checkout leaves it out', () => {
    const reports = reportsWith({ 'jobs/nightly.js': '' }, (cwd) => {
      const user = ['-c', 'user.name=a', '-c', 'user.email=a@example.com'];
      for (const args of [['init'], ['add', '.'], ['commit', '-m', 'a'], ['sparse-checkout', 'set', 'src']])
        execFileSync('git', [...user, ...args], { cwd, stdio: 'pipe' });
    });
    expect(reports).toEqual([expect.stringMatching(/^unsearched-file: .*sparse.*jobs\/nightly.js/)]);
  });

  // Other systems refuse such a name.
  (process.platform === 'linux' ? test : test.skip)('is named if its name is no UTF-8', () => {
    const reports = reportsWith({}, (cwd) =>
      writeFileSync(Buffer.concat([Buffer.from(join(cwd, 'caf')), Buffer.from('é.yml', 'latin1')]), 'lambda'),
    );
    expect(reports).toEqual([expect.stringMatching(/^unsearched-file: .*caf.\.yml/)]);
  });

  test('is searched piece by piece, also for a word that lies in two', () => {
    const path = join(folderWith({}), 'a.json');
    writeFileSync(path, 'one\n'.padEnd(2 ** 24 - 3));
    appendFileSync(path, 'lambda\n two');
    expect([...locateInHuge({ path, name: 'a' }, new Set(['lambda', 'lam', 'two']))]).toEqual([
      ['lambda', { file: 'a', line: 2, column: 2 ** 24 - 6 }],
      ['two', { file: 'a', line: 3, column: 2 }],
    ]);
  });
});

test('a call in a Flow predicate has parameters, and no function around them', () => {
  const predicate = '// @flow\ndeclare function isText(value: mixed): boolean %checks(looksRight(value));';
  expect(rename({ ...LIBRARY, 'b.js': predicate }).code['src/lib.js']).toContain('lambda_()');
});
