// Installs alphaname as a user would. It is packed from a copy, so that this tree's dist/ is left alone.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, temporaryFolder, writeFiles } from './support/files';

const INSTALL_TIMEOUT = 900_000;
const NOT_SOURCE = /^(node_modules|dist|\.git|\.nx|\.tsbuildinfo)$|\.tgz$/;

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const manifest = manifestIn(ROOT);
const WORKSPACES = readdirSync(join(ROOT, 'packages'));
const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => `alphaname${path.slice(1)}`);

const folder = temporaryFolder();
// A Git hook or `npm run` points these at the repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(GIT_(DIR|INDEX_FILE|WORK_TREE)|NODE_PATH|npm_config_local_prefix)$/.test(name),
  ),
);

function run(cwd: string, command: string, args: string[], input?: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, input, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

function copySources(name: string): string {
  const copy = join(folder, name);
  cpSync(ROOT, copy, {
    recursive: true,
    filter: (path) => path === ROOT || !NOT_SOURCE.test(basename(path)),
  });
  return copy;
}

function packTarball(): string {
  const copy = copySources('packed');
  // As `npm ci` would leave it: the same tools, and links to the copy's own workspaces.
  const modules = join(copy, 'node_modules');
  mkdirSync(join(modules, '@alphaname'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name !== '@alphaname' && name !== '.package-lock.json')
      symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  for (const name of WORKSPACES) symlinkSync(join(copy, 'packages', name), join(modules, '@alphaname', name));
  run(copy, 'npm', ['pack']);
  return join(copy, `alphaname-${manifest.version}.tgz`);
}

function commitToGit(): string {
  const copy = copySources('repository');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'].flatMap(
    (setting) => ['-c', setting],
  );
  run(copy, 'git', ['init']);
  run(copy, 'git', ['add', '.']);
  run(copy, 'git', [...settings, 'commit', '--no-verify', '-m', 'All']);
  return `git+${pathToFileURL(copy).href}`;
}

test("the root's dependencies are those of the workspaces", () => {
  const needed = WORKSPACES.flatMap((name) =>
    Object.entries(manifestIn(join(ROOT, 'packages', name)).dependencies ?? {}),
  );
  expect(Object.entries(manifest.dependencies)).toEqual(expect.arrayContaining(needed));
  expect(needed).toEqual(expect.arrayContaining(Object.entries(manifest.dependencies)));
});

describe('from `npm pack`', () => {
  let tarball: string;
  testInstall('from-tarball', () => (tarball = packTarball()));

  test('the tarball holds nothing native, and no package but our own', () => {
    const paths = run(folder, 'python3', ['-m', 'tarfile', '--list', tarball]).trim().split(/\s*\n/);
    expect(paths).toContain('package/node_modules/@alphaname/core/dist/index.js');
    expect(paths.filter((path) => /\.(node|wasm|so|dll|dylib|exe)$/.test(path))).toEqual([]);
    expect(paths.filter((path) => /node_modules\/(?!@alphaname\/)/.test(path))).toEqual([]);
    expect(paths.filter((path) => /\/(test|fixtures)\//.test(path))).toEqual([]);
  });
});

const hasGit = spawnSync('git', ['--version']).status === 0;
(hasGit ? describe : describe.skip)('from a Git URL', () => testInstall('from-git', commitToGit));

function testInstall(name: string, makeSource: () => string): void {
  const project = join(folder, name);
  const node = (...args: string[]): string => run(project, process.execPath, args);

  beforeAll(() => {
    writeFiles(project, { 'package.json': '{ "private": true }' });
    run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', makeSource()]);
  }, INSTALL_TIMEOUT);

  test('the command works', () => {
    const command = join(project, 'node_modules/.bin/alphaname');
    expect(run(project, command, ['--version'])).toContain(manifest.version);
    expect(
      run(project, command, ['-', '--stdin-filepath', 'a.ts', '--target', 'python'], 'let def: 1;'),
    ).toBe('let def_: 1;');
    writeFiles(project, { 'src/a.js': 'let pass;' });
    run(project, command, ['src', '--target', 'python', '--write']);
    expect(readFileSync(join(project, 'src/a.js'), 'utf8')).toBe('let pass_;');
  });

  test.each(ENTRY_POINTS)('%s gives `import` all that it gives `require`', (entry) => {
    const script = `
      const required = require('${entry}');
      import('${entry}').then((imported) => {
        const names = Object.keys(required);
        console.log(JSON.stringify({ names, differing: names.filter((name) => imported[name] !== required[name]) }));
      });`;
    const { names, differing } = JSON.parse(node('-e', script));
    expect(names).not.toEqual([]);
    expect(differing).toEqual([]);
  });

  test('the entry points work, and share one error class', () => {
    expect(existsSync(join(project, 'node_modules/@babel/core'))).toBe(false);
    writeFiles(project, {
      'use.mjs': `
        import { AlphanameError, renameSource } from 'alphaname';
        import * as core from 'alphaname/core';
        import plugin from 'alphaname/babel';
        import babel from '${pathToFileURL(require.resolve('@babel/core')).href}';
        const options = { target: 'python' };
        console.log(renameSource('let def;', options).code, core.UniqueNames.forTarget('python').translate('def'));
        for (const form of [plugin, 'alphaname/babel']) {
          console.log(babel.transformSync('let def;', { plugins: [[form, options]] }).code);
        }
        try {
          babel.transformSync('', { plugins: [plugin] });
        } catch (error) {
          console.log(error instanceof AlphanameError, error instanceof core.AlphanameError);
        }`,
    });
    expect(node('use.mjs')).toBe('let def_; def_\nlet def_;\nlet def_;\ntrue true\n');
  });

  test.each([
    ['node16', 'node16', ['types.mts', 'types.cts']],
    ['bundler', 'esnext', ['types.mts']],
  ])('the types resolve under %s', (resolution, module, files) => {
    const text = `
      ${ENTRY_POINTS.map((entry, i) => `import type * as entry${i} from '${entry}';`).join('\n')}
      import { renameSource } from 'alphaname';
      import { UniqueNames } from 'alphaname/core';
      import plugin, { type Metadata, type Options } from 'alphaname/babel';
      const options: Options = { target: 'python' };
      export const results: Metadata = renameSource('', options);
      export const name: string = plugin({ assertVersion() {} }, options).name;
      // @ts-expect-error
      export const wrong: Options = { onConflict: 'ignore' };
      // @ts-expect-error
      export const count: number = new UniqueNames().translate('a');`;
    writeFiles(project, Object.fromEntries(files.map((file) => [file, text])));
    const flags = [
      '--noEmit',
      '--strict',
      '--lib',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(node(require.resolve('typescript/bin/tsc'), ...flags, ...files)).toBe('');
  });
}
