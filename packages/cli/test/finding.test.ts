import { symlinkSync } from 'node:fs';
import { expectError, programs, Project, PYTHON } from './project';

test('a folder gives all eight extensions, and never installed code or .git', () => {
  const sources = ['cjs', 'cts', 'js', 'jsx', 'mjs', 'mts', 'ts', 'tsx'].map((extension) => `a.${extension}`);
  const project = new Project(
    programs(
      ...sources,
      '.hidden/b.js',
      'a.txt',
      'x/node_modules/p/a.js',
      '.git/a.js',
      '.yarn/releases/y.cjs',
      '.pnp.cjs',
    ),
  );
  expect(project.found('.')).toEqual(['.hidden/b.js', ...sources]);
  expect(project.found('**/a.js')).toEqual(['a.js']);
  expect(project.run('x/node_modules/p/a.js', ...PYTHON)).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('never enters'),
  });
});

test.each([
  [['src/*.js'], ['src/a.js']],
  [
    ['./src/**/*.{js,ts}', '!**/c.*'],
    ['src/a.js', 'src/b.ts'],
  ],
  [['{src,app}/*/c.js'], ['src/deep/c.js']],
  [['app/(shop)/[id].ts'], ['app/(shop)/[id].ts']],
  [['app/(shop)/*'], ['app/(shop)/[id].ts']],
  [
    ['src/a.js', 'src', 'src/*.js'],
    ['src/a.js', 'src/b.ts', 'src/deep/c.js'],
  ],
  [
    ['src', '--ignore', 'deep'],
    ['src/a.js', 'src/b.ts'],
  ],
  [['src', 'src/b.ts', '--ignore', '*.{ts,tsx},./src/deep/**'], ['src/a.js']],
  [
    ['src', '--ignore', '*.js', '--ignore', '!a.js'],
    ['src/a.js', 'src/b.ts'],
  ],
  [['bin/tool', 'README.md'], ['bin/tool']],
])('%j', (args, files) => {
  const project = new Project(
    programs('src/a.js', 'src/b.ts', 'src/deep/c.js', 'app/(shop)/[id].ts', 'bin/tool', 'README.md'),
  );
  expect(project.found(...args)).toEqual(files);
});

test('--ignore and absolute globs reach outside the working folder', () => {
  const other = new Project(programs('a.js', 'a.min.js', 'gen/b.js'));
  const found = new Project().found(
    other.path('**/*.js'),
    '--ignore',
    '*.min.js',
    '--ignore',
    other.path('gen'),
  );
  expect(found).toEqual([expect.stringMatching(/^\.\.\/.*\/a\.js$/)]);
});

test.each(['missing.js', 'src/*.ts', 'docs', 'src/a.js/x', 'README.md'])(
  '%s matches nothing, which is an error',
  (pattern) => {
    expectError(new Project(programs('src/a.js', 'docs/a.md', 'README.md')).run(pattern, ...PYTHON), pattern);
  },
);

describe('.gitignore', () => {
  const project = new Project({
    ...programs(
      'a.js',
      'a.gen.js',
      'top.js',
      'dist/a.js',
      'pkg/top.js',
      'pkg/b.gen.js',
      'pkg/keep.gen.js',
      'pkg/local.js',
      'pkg/Dist/a.js',
      'pkg/dist/a.js',
    ),
    '.gitignore': '\ufeffdist/\r\n*.gen.js\r\n/top.js\r\n',
    'pkg/.gitignore': 'local.js\n!keep.gen.js\n!dist/',
  });
  project.exec('mkdir', ['.git']);
  const kept = ['Dist/a.js', 'dist/a.js', 'keep.gen.js', 'top.js'];

  test('counts at every level, the nearest first', () => {
    expect(project.found('.')).toEqual(['a.js', ...kept.map((name) => `pkg/${name}`)]);
    expect(project.found('.', '--no-gitignore')).toHaveLength(10);
  });

  test('counts from above the working folder, unless it ignores that very folder', () => {
    const from = (folder: string) =>
      project
        .runWith({ cwd: project.path(folder) }, '.', ...PYTHON, '--check')
        .stdout.match(/^[^:]+(?=:1:)/gm);
    expect(from('pkg')).toEqual(kept);
    expect(from('dist')).toEqual(['a.js']);
  });

  test('a named file is skipped with a note, and a named folder is an error that says why', () => {
    expect(project.run('dist/a.js', ...PYTHON)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('.gitignore'),
    });
    expectError(project.run('dist', ...PYTHON), '.gitignore');
  });
});

test('links make no loop, do no file twice, and lead nowhere unless they are named', () => {
  const project = new Project(programs('src/a.js', 'elsewhere/b.js'));
  symlinkSync('..', project.path('src/loop'));
  symlinkSync('a.js', project.path('src/again.js'));
  symlinkSync('self.js', project.path('src/self.js'));
  symlinkSync('../elsewhere/b.js', project.path('src/b.js'));
  expect(project.found('src', 'src/again.js', 'src/loop/src')).toEqual(['src/a.js']);
  expect(project.run('src', ...PYTHON).stderr).toContain('src/b.js was skipped: a symbolic link');
  expect(project.found('src/b.js')).toEqual(['elsewhere/b.js']);
});
