// Git is the oracle: what we find, with git on the PATH and without it, is what `git ls-files` lists.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { temporaryFolder } from '../../../test/support/files';
import { findFiles } from '../src/files/find';
import { Repository } from '../src/repository/repository';
import { type Files, writeFiles } from './support';

const scratch = temporaryFolder();
const environment = process.env;
let folders = 0;

beforeEach(() => {
  const home = folderWith({});
  process.env = { PATH: environment.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
});
afterAll(() => (process.env = environment));

function folderWith(files: Files): string {
  const folder = join(scratch, String(folders++));
  mkdirSync(folder);
  writeFiles(folder, files);
  return folder;
}

const empty = (...names: string[]): Files => Object.fromEntries(names.map((name) => [name, '']));
const names = (root: string, paths: string[]): string[] => paths.map((path) => relative(root, path)).sort();

function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, env: process.env, encoding: 'utf8', stdio: 'pipe' });
}

function listedByGit(root: string): string[] {
  const listed = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  const inNested = (name: string): string[] => listedByGit(join(root, name)).map((inner) => name + inner);
  return listed.flatMap((name) => (name.endsWith('/') ? inNested(name) : name || [])).sort();
}

function withoutGit<Result>(work: () => Result): Result {
  const { PATH } = process.env;
  process.env.PATH = join(scratch, 'nothing');
  try {
    return work();
  } finally {
    process.env.PATH = PATH;
  }
}

/** By a walk, by naming each file, and as a repository. */
function expectAgreement(cwd: string, files: Files): string[] {
  const listed = listedByGit(cwd);
  const scripts = listed.filter((name) => name.endsWith('.js'));
  const named = Object.keys(files).filter((name) => name.endsWith('.js'));
  const answers = (): string[][] => [
    names(cwd, new Repository(cwd).files),
    ...[['.'], named].map((paths) => findFiles(paths, { cwd }).files.map(({ name }) => name)),
  ];
  expect(answers()).toEqual([listed, scripts, scripts]);
  expect(withoutGit(answers)).toEqual([listed, scripts, scripts]);
  return scripts;
}

// The test command needs only Node and python3.
(spawnSync('git', ['--version']).error ? describe.skip : describe)('as git', () => {
  test('on generated trees', () => {
    const folder = fc.array(fc.constantFrom('a', 'build', 'b c', 'é', '[x]'), { maxLength: 3 });
    const inFolder = (...last: string[]) =>
      fc.tuple(folder, fc.constantFrom(...last)).map(([steps, name]) => [...steps, name].join('/'));
    const step = fc.constantFrom(
      ...['a', 'build', 'b c', 'é', '*', '**', '?', '[a-b]*', '\\[x]', '[!a]', 'BUILD'],
      ...['*.js', '*.gen.js', 'x.js', '\\#.js', '#.js', 'x.js  '],
    );
    const rule = fc
      .tuple(
        fc.constantFrom('', '', '!', '/', '!/'),
        fc.array(step, { minLength: 1, maxLength: 2 }),
        fc.constantFrom('', '', '/'),
      )
      .map(([start, steps, end]) => start + steps.join('/') + end);
    const rules = fc.array(rule, { minLength: 1, maxLength: 4 }).map((lines) => lines.join('\n'));
    const tree = fc.record({
      scripts: fc.uniqueArray(inFolder('x.js', 'y.gen.js', '#.js'), { minLength: 20, maxLength: 30 }),
      ignores: fc.dictionary(inFolder('.gitignore'), rules, { minKeys: 4 }),
      top: rules,
      exclude: rules,
      nested: fc.constantFrom(undefined, 'a', 'build'),
      version: fc.constantFrom('2', '4'),
    });
    const numRuns = Number(environment.RUNS ?? 8);
    for (const { scripts, ignores, top, exclude, nested, version } of fc.sample(tree, { numRuns, seed: 1 })) {
      const files = { ...empty('kept.js', ...scripts), ...ignores, '.gitignore': `${top}\n!/${nested}/` };
      const root = folderWith(files);
      git(root, 'init');
      writeFiles(root, { '.git/info/exclude': exclude });
      const tracked = scripts.filter((name, index) => index % 6 === 0 && !name.startsWith(`${nested}/`));
      git(
        root,
        '-c',
        `index.version=${version}`,
        '--literal-pathspecs',
        'add',
        '--force',
        'kept.js',
        ...tracked,
      );
      if (nested) git(root, 'init', nested);
      expectAgreement(root, files);
    }
  });

  test('a folder that is taken back keeps the outer rules', () => {
    const files = {
      ...empty('pkg/build/a.js', 'pkg/build/b.gen.js', 'pkg/build/build/c.js'),
      'pkg/.gitignore': '!/build/',
    };
    const root = folderWith({ ...files, '.gitignore': 'build/\n*.gen.js' });
    git(root, 'init');
    expect(expectAgreement(root, files)).toEqual(['pkg/build/a.js']);
  });

  test.each<[string, Files]>([
    ['in the usual place', { '.config/git/ignore': 'mine.js' }],
    ['named by the config', { '.gitconfig': '[core]\n\texcludesFile = ~/list # mine', list: 'mine.js' }],
  ])("the user's own patterns count, %s", (_, home) => {
    writeFiles(process.env.HOME!, home);
    const files = empty('a.js', 'mine.js');
    const root = folderWith(files);
    git(root, 'init');
    expect(expectAgreement(root, files)).toEqual(['a.js']);
  });

  test('in a linked work tree, with SHA-256, extended flags and either letter case', () => {
    const main = folderWith({});
    git(main, 'init', '--object-format=sha256');
    git(main, 'config', 'core.ignoreCase', 'true');
    git(
      main,
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--allow-empty',
      '-m',
      'Start',
    );
    writeFiles(main, { '.git/info/exclude': 'LIB' });
    const root = folderWith({});
    git(main, 'worktree', 'add', '--detach', root);
    const files = empty('lib/a.js', 'lib/b.js', 'lib/c.js');
    writeFiles(root, files);
    git(root, 'add', '--force', '--intent-to-add', 'lib/a.js', 'lib/c.js');
    expect(expectAgreement(root, files)).toEqual(['lib/a.js', 'lib/c.js']);
  });

  test('but for files that are gone, node_modules, and the variables of a hook', () => {
    const root = folderWith(empty('a.js', 'gone.js', 'node_modules/p/a.js', 'sub/b.txt'));
    git(root, 'init');
    git(root, 'add', '.');
    rmSync(join(root, 'gone.js'));
    symlinkSync('sub', join(root, 'link'));
    process.env.GIT_DIR = join(scratch, 'elsewhere');
    expect(new Repository(join(root, 'sub')).listing).toMatchObject({
      root,
      paths: [join(root, 'a.js'), join(root, 'sub/b.txt')],
    });
  });
});

test.each<[string, Files, string[]]>([
  ['the folder', {}, ['packages/a/src/a.js']],
  [
    'the package',
    empty('package.json', 'packages/a/package.json'),
    ['packages/a/package.json', 'packages/a/src/a.js'],
  ],
  [
    'the workspace',
    {
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/a/package.json': '{}',
      '.gitignore': 'top.js',
    },
    ['.gitignore', 'package.json', 'packages/a/package.json', 'packages/a/src/a.js'],
  ],
])('with no work tree, the repository is %s', (_, files, expected) => {
  const root = folderWith({ ...empty('top.js', 'packages/a/src/a.js'), ...files });
  expect(names(root, new Repository(join(root, 'packages/a/src')).files)).toEqual(expected);
});

test('a home folder is no repository, whatever it holds', () => {
  const home = folderWith({ 'package.json': '{}', ...empty('.git/HEAD', 'a.js', 'notes/b.js') });
  const script = `
    const { Repository } = require(${JSON.stringify(join(__dirname, '../dist/repository/repository'))});
    console.log(JSON.stringify(['.', 'notes'].map((folder) => new Repository(require('path').resolve(folder)).files)));`;
  const env = { HOME: home, USERPROFILE: home };
  const output = execFileSync(process.execPath, ['-e', script], { cwd: home, env, encoding: 'utf8' });
  expect((JSON.parse(output) as string[][]).map((paths) => names(home, paths))).toEqual([
    ['a.js', 'package.json'],
    ['notes/b.js'],
  ]);
});
