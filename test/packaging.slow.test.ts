// Installs alphaname as a user would. It is packed from a copy, so that this tree's dist/ is left alone.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readFiles, ROOT, temporaryFolder, writeFiles } from './support/files';

const INSTALL_TIMEOUT = 900_000;
const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund'];
const NOT_SOURCE = /^(node_modules|dist|\.git|\.nx|\.tsbuildinfo)$|\.tgz$/;

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const manifest = manifestIn(ROOT);
const WORKSPACES = readdirSync(join(ROOT, 'packages'));
/** But for `alphaname/eslint`, which is one object and needs ESLint's types. It has tests of its own. */
const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json' && path !== './eslint')
  .map((path) => `alphaname${path.slice(1)}`);

const folder = temporaryFolder();
// A Git hook or `npm run` points these at the repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(GIT_(DIR|INDEX_FILE|WORK_TREE)|NODE_PATH|npm_config_local_prefix)$/.test(name),
  ),
);

function run(cwd: string, [command, ...args]: string[], more: Record<string, string> = {}): string {
  const options = { cwd, env: { ...env, ...more }, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync(command!, args, options);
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

/** A copy as `npm ci` would leave it: the same tools, and links to its own workspaces. */
function copyWithTools(name: string): string {
  const copy = copySources(name);
  const modules = join(copy, 'node_modules');
  mkdirSync(join(modules, '@alphaname'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name !== '@alphaname' && name !== '.package-lock.json')
      symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  for (const name of WORKSPACES) symlinkSync(join(copy, 'packages', name), join(modules, '@alphaname', name));
  return copy;
}

function commitAll(copy: string): string {
  run(copy, ['git', 'init']);
  for (const setting of [
    'user.name test',
    'user.email test@example.invalid',
    'commit.gpgSign false',
    'tag.gpgSign false',
  ])
    run(copy, ['git', 'config', ...setting.split(' ')]);
  run(copy, ['git', 'add', '.']);
  run(copy, ['git', 'commit', '--no-verify', '-m', 'All']);
  return copy;
}

const tarball = join(folder, `alphaname-${manifest.version}.tgz`);
const managers = join(folder, 'managers');
const manager = (path: string): string[] => [process.execPath, join(managers, 'node_modules', path)];
/** Yarn does not read npm's settings, so it is told which registry this machine uses. */
const registry = run(folder, ['npm', 'config', 'get', 'registry']).trim().replace(/\/$/, '');

beforeAll(() => {
  run(copyWithTools('packed'), ['npm', 'pack', '--pack-destination', folder]);
  cpSync(join(ROOT, 'test/package-managers'), managers, { recursive: true });
  run(managers, ['npm', 'ci', '--ignore-scripts', '--no-bin-links', ...NPM_FLAGS]);
}, INSTALL_TIMEOUT);

test("the root's dependencies are those of the workspaces that it ships", () => {
  const needed = WORKSPACES.filter((name) => manifest.files.includes(`packages/${name}/dist`))
    .flatMap((name) => Object.entries(manifestIn(join(ROOT, 'packages', name)).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@alphaname/'));
  expect(Object.entries(manifest.dependencies)).toEqual(expect.arrayContaining(needed));
  expect(needed).toEqual(expect.arrayContaining(Object.entries(manifest.dependencies)));
});

test('the tarball holds nothing native, no node_modules, no test, and no import of an unpublished name', () => {
  run(folder, ['tar', '-xzf', tarball]);
  const paths = readdirSync(join(folder, 'package'), { recursive: true, encoding: 'utf8' });
  expect(paths).toContain('packages/core/dist/index.js');
  const unwanted = /\.(node|wasm|so|dll|dylib|exe)$|(^|\/)(node_modules|test|fixtures|playground)\//;
  expect(paths.filter((path) => unwanted.test(path))).toEqual([]);
  const texts = Object.entries(readFiles(join(folder, 'package')));
  expect(texts.filter(([, text]) => /['"]@alphaname\//.test(text)).map(([path]) => path)).toEqual([]);
});

test('npm installs it beside old versions of its optional peers', () => {
  const project = join(folder, 'old-peers');
  const versions = { '@babel/core': '7.0.0', eslint: '8.0.0', svelte: '3.0.0', vue: '2.0.0' };
  expect(Object.keys(manifest.peerDependencies)).toEqual(Object.keys(versions));
  const dependencies: Record<string, string> = {};
  for (const [name, version] of Object.entries(versions)) {
    writeFiles(project, { [`${name}/package.json`]: JSON.stringify({ name, version }) });
    dependencies[name] = `file:./${name}`;
  }
  writeFiles(project, { 'package.json': JSON.stringify({ private: true, dependencies }) });
  run(project, ['npm', 'install', '--package-lock-only', '--strict-peer-deps', ...NPM_FLAGS, tarball]);
  expect(manifestIn(project).dependencies).toHaveProperty('alphaname');
});

test('a release gives the root, the workspaces and the lock file one version', () => {
  const copy = commitAll(copyWithTools('released'));
  run(copy, ['npm', 'run', 'release', '--', '9.8.7', '--yes']);
  const locked = JSON.parse(readFileSync(join(copy, 'package-lock.json'), 'utf8')).packages;
  for (const path of ['', ...WORKSPACES.map((name) => `packages/${name}`)])
    expect([path, manifestIn(join(copy, path)).version, locked[path].version]).toEqual([
      path,
      '9.8.7',
      '9.8.7',
    ]);
  expect(manifestIn(join(copy, 'packages/scopes')).dependencies).toEqual({ '@alphaname/core': '9.8.7' });
  expect(run(copy, ['git', 'status', '--porcelain']) + run(copy, ['git', 'tag'])).toBe('v9.8.7\n');
});

interface Installation {
  /** Gives the command that adds alphaname. */
  readonly install: () => string[];
  /** Goes before a command, where there is no node_modules to find it in. */
  readonly runner?: string[];
  readonly env?: Record<string, string>;
}

const YARN_4 = manager('@yarnpkg/cli-dist/bin/yarn.js');
const yarn4Settings = (linker: string) => ({
  YARN_NODE_LINKER: linker,
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
  YARN_GLOBAL_FOLDER: join(folder, 'yarn-4-cache'),
  YARN_ENABLE_TELEMETRY: 'false',
  // In CI, Yarn would refuse to write a first lock file.
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  // The repository's own dependencies may be new.
  YARN_NPM_MINIMAL_AGE_GATE: '0',
});

const INSTALLATIONS: Record<string, Installation> = {
  npm: { install: () => ['npm', 'install', ...NPM_FLAGS, tarball] },
  'npm, from a Git URL': {
    install: () => [
      'npm',
      'install',
      ...NPM_FLAGS,
      `git+${pathToFileURL(commitAll(copySources('git'))).href}`,
    ],
  },
  pnpm: {
    install: () => [...manager('pnpm/bin/pnpm.cjs'), 'add', tarball],
    // Without hoisting, only a declared dependency can be found.
    env: {
      npm_config_hoist: 'false',
      npm_config_update_notifier: 'false',
      npm_config_store_dir: join(folder, 'pnpm-store'),
    },
  },
  'Yarn 1': {
    install: () => [...manager('yarn/bin/yarn.js'), 'add', '--non-interactive', `file:${tarball}`],
    env: {
      YARN_REGISTRY: registry,
      YARN_CACHE_FOLDER: join(folder, 'yarn-1-cache'),
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    },
  },
  'Yarn 4': {
    install: () => [...YARN_4, 'add', `alphaname@file:${tarball}`],
    env: yarn4Settings('node-modules'),
  },
  "Yarn 4, with Plug'n'Play": {
    // Only a `tsc` that Yarn installs can read its archives.
    install: () => [
      ...YARN_4,
      'add',
      `alphaname@file:${tarball}`,
      `typescript@${manifest.devDependencies.typescript}`,
    ],
    runner: YARN_4,
    env: yarn4Settings('pnp'),
  },
};

const MEMBERS = 'class A { elif() { return Array.from([1]); } }\nnew A().elif();\nexport {};\n';

describe.each(['npm', 'pnpm', 'Yarn 1', 'Yarn 4'])("%s leaves a project's commands alone", (name) => {
  const { install, env } = INSTALLATIONS[name]!;

  test.each(['5.9.3', '6.0.2', '7.1.2', 'none'])(
    'with TypeScript %s',
    (version) => {
      const project = join(folder, `commands-${name.replace(' ', '-')}-${version}`);
      const bin = join(project, 'node_modules/.bin');
      const exec = (...command: string[]): string => run(project, command, env);
      // pnpm's scripts name the same file now by its link, and now by its place in the store.
      const scriptOf = (command: string) =>
        readFileSync(join(bin, command), 'utf8').replace(
          /(?<=basedir\/\.\.\/)\.pnpm\/[^/]+\/node_modules\//g,
          '',
        );
      const commands = () =>
        readdirSync(bin)
          .filter((command) => command !== 'alphaname')
          .map((command) => [command, scriptOf(command)]);
      // npm gives a command to the first package in alphabetical order that has it.
      const own = Object.fromEntries(['prettier', 'jiti', 'parser'].map((command) => [command, 'own.js']));
      const dependencies = { 'zz-tools': 'file:./tools', ...(version !== 'none' && { typescript: version }) };
      writeFiles(project, {
        'package.json': JSON.stringify({ private: true, dependencies }),
        'tools/package.json': JSON.stringify({ name: 'zz-tools', version: '1.0.0', bin: own }),
        'tools/own.js': '#!/usr/bin/env node\n',
        'src/a.ts': MEMBERS,
      });
      exec(...(name === 'npm' ? ['npm', 'install', ...NPM_FLAGS] : [...install().slice(0, 2), 'install']));
      const before = commands();
      expect(before.length).toBeGreaterThanOrEqual(3);

      exec(...install());
      expect(commands()).toEqual(before);
      if (version !== 'none') expect(exec(join(bin, 'tsc'), '--version')).toBe(`Version ${version}\n`);
      exec(join(bin, 'alphaname'), 'src', '--target', 'python', '--members', 'rename', '--write');
      expect(readFileSync(join(project, 'src/a.ts'), 'utf8')).toBe(MEMBERS.replaceAll('elif', 'elif_'));
    },
    INSTALL_TIMEOUT,
  );
});

describe.each(Object.entries(INSTALLATIONS))('installed by %s', (name, { install, runner, env }) => {
  const project = join(folder, `by-${name.replace(/\W+/g, '-')}`);
  const exec = (...command: string[]): string => run(project, command, env);
  const node = (...args: string[]) => exec(...(runner ? [...runner, 'node'] : [process.execPath]), ...args);
  const alphaname = (...args: string[]) =>
    exec(...(runner ? [...runner, 'alphaname'] : [join(project, 'node_modules/.bin/alphaname')]), ...args);
  const tsc = (...args: string[]) =>
    runner ? exec(...runner, 'tsc', ...args) : node(require.resolve('typescript/bin/tsc'), ...args);
  const read = (path: string): string => readFileSync(join(project, path), 'utf8');

  beforeAll(() => {
    writeFiles(project, { 'package.json': '{ "private": true }' });
    exec(...install());
  }, INSTALL_TIMEOUT);

  test('the command works, with threads and with the parser in a process of its own', () => {
    expect(alphaname('--version')).toBe(`${manifest.version}\n`);
    // Plug'n'Play has only Babel's parser.
    const depth = runner ? 100 : 5000;
    const nested = `let def = ${'['.repeat(depth)}${']'.repeat(depth)};`;
    writeFiles(project, { 'plain/a.ts': 'let pass: 1;', 'plain/b.js': nested });
    alphaname('plain', '--target', 'python', '--write', '--jobs', '2');
    expect([read('plain/a.ts'), read('plain/b.js')]).toEqual([
      'let pass_: 1;',
      nested.replace('def', 'def_'),
    ]);
  });

  test.each(['ts', 'mjs'])('a config in .%s may import defineConfig', (extension) => {
    writeFiles(join(project, extension), {
      [`alphaname.config.${extension}`]: `import { defineConfig } from 'alphaname';
        export default defineConfig({ exports: 'rename', overrides: [{ files: 'a.mjs', target: 'python' }] });`,
      'a.mjs': 'export let pass;',
      'b.mjs': "import { pass } from './a.mjs';",
    });
    alphaname(extension, '--write');
    expect(read(`${extension}/b.mjs`)).toBe("import { pass_ } from './a.mjs';");
  });

  test("--members rename finds TypeScript's checker and its libraries", () => {
    writeFiles(project, { 'members/a.ts': MEMBERS });
    alphaname('members', '--target', 'python', '--members', 'rename', '--write');
    expect(read('members/a.ts')).toBe(MEMBERS.replaceAll('elif', 'elif_'));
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

  test('alphaname/eslint is the same for `import` and `require`, and has the types of a plugin', () => {
    const script = `import('alphaname/eslint').then((it) => console.log(it.default === require('alphaname/eslint')))`;
    expect(node('-e', script)).toBe('true\n');
    const paths = { eslint: [join(ROOT, 'node_modules/eslint/lib/types/index.d.ts')] };
    const compilerOptions = {
      noEmit: true,
      strict: true,
      skipLibCheck: true,
      module: 'node16',
      lib: ['es2022'],
      paths,
    };
    writeFiles(join(project, 'linting'), {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'config.mts': `
        import alphaname from 'alphaname/eslint';
        export const plugin: import('eslint').ESLint.Plugin = alphaname;
        // @ts-expect-error
        export const count: number = alphaname;`,
    });
    expect(tsc('--project', 'linting')).toBe('');
  });

  test('the entry points work with no peer installed, and share one error class', () => {
    for (const peer of Object.keys(manifest.peerDependencies))
      expect(() => node('-e', `require.resolve('${peer}')`)).toThrow();
    writeFiles(project, {
      'use.mjs': `
        import { AlphanameError, renameSource } from 'alphaname';
        import * as core from 'alphaname/core';
        import plugin from 'alphaname/babel';
        import alphaname from 'alphaname/eslint';
        import babel from '${pathToFileURL(require.resolve('@babel/core')).href}';
        import eslint from '${pathToFileURL(require.resolve('eslint')).href}';
        const options = { target: 'python' };
        console.log(renameSource('let def;', options).code, core.UniqueNames.forTarget('python').translate('def'));
        for (const form of [plugin, 'alphaname/babel']) {
          console.log(babel.transformSync('let def;', { plugins: [[form, options]] }).code);
        }
        const config = { plugins: { alphaname }, rules: { 'alphaname/safe-names': ['error', options] } };
        console.log(new eslint.Linter().verifyAndFix('let def;', config).output);
        try {
          babel.transformSync('', { plugins: [plugin] });
        } catch (error) {
          console.log(error instanceof AlphanameError, error instanceof core.AlphanameError);
        }`,
    });
    expect(node('use.mjs')).toBe(`let def_; def_\n${'let def_;\n'.repeat(3)}true true\n`);
  });

  test.each([
    ['node16', 'node16', ['types.mts', 'types.cts']],
    ['bundler', 'esnext', ['types.mts']],
  ])('the types resolve under %s', (resolution, module, files) => {
    const text = `
      ${ENTRY_POINTS.map((entry, i) => `import type * as entry${i} from '${entry}';`).join('\n')}
      import { defineConfig, renameSource } from 'alphaname';
      import { UniqueNames } from 'alphaname/core';
      import plugin, { type Metadata, type Options } from 'alphaname/babel';
      const options: Options = { target: 'python' };
      export const results: Metadata = renameSource('', options);
      export const name: string = plugin({ assertVersion() {} }, options).name;
      // @ts-expect-error
      export const wrong: Options = { onConflict: 'ignore' };
      // @ts-expect-error
      defineConfig({ overrides: [{ target: 'python' }] });
      // @ts-expect-error
      export const count: number = new UniqueNames().translate('a');`;
    writeFiles(project, Object.fromEntries(files.map((file) => [file, text])));
    const flags = `--noEmit --strict --lib es2022 --module ${module} --moduleResolution ${resolution}`;
    expect(tsc(...flags.split(' '), ...files)).toBe('');
  });
});
