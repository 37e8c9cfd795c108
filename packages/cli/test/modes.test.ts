import { mkdirSync, symlinkSync } from 'node:fs';
import { AFTER, BEFORE, BIN, expectError, programs, Project, PYTHON } from './project';

const SAFE = 'let fine = 1;\n';

test('by default it shows a diff and a summary, and changes nothing', () => {
  const project = new Project({ 'src/a.js': BEFORE, 'src/b.js': SAFE });
  const before = project.snapshot();
  expect(project.run('src', ...PYTHON)).toMatchObject({
    status: 0,
    stdout: `--- a/src/a.js\n+++ b/src/a.js\n@@ -1,1 +1,1 @@\n-${BEFORE}+${AFTER}`,
    stderr: 'Renames by reason: 1 keyword.\n1 rename in 1 of 2 files; pass --write to apply.\n',
  });
  expect(project.snapshot()).toEqual(before);
});

test('--write gives a program that does the same, and a second run changes nothing', () => {
  const source = 'const from = 2, lambda = (def) => ({ def, from });\nconsole.log(lambda(1));\n';
  const project = new Project({ 'a.js': source });
  expect(project.run('a.js', ...PYTHON, '--write')).toMatchObject({ status: 0, stdout: '' });
  expect(project.read('a.js')).toContain('lambda_ = (def_)');
  expect(project.exec(process.execPath, ['a.js']).stdout).toBe('{ def: 1, from: 2 }\n');
  expect(project.run('a.js', ...PYTHON)).toMatchObject({ status: 0, stdout: '' });
});

test('a file that does not parse gets a located error, and the others are still done', () => {
  const broken = 'let def = 1;\nlet = = 2;\n';
  const project = new Project({ 'a.js': BEFORE, 'b.js': broken, 'c.js': BEFORE });
  expectError(project.run('.', ...PYTHON, '--write'), /^b\.js:2:7: error\[syntax\].*\n {2}2 \| let = = 2;/);
  expect(project.snapshot()).toEqual({ 'a.js': AFTER, 'b.js': broken, 'c.js': AFTER });
  expect(project.run('.', ...PYTHON, '--check').status).toBe(2);
  expect(project.run('b.js', ...PYTHON, '--debug').stderr).toMatch(/^\s+at /m);
});

describe('--check', () => {
  const member = 'export class A { from() {} }\n';

  test('lists each rename with its place, its reason and the language that objects', () => {
    const project = new Project({ 'a.js': 'let def, func;\n' });
    expect(project.run('a.js', '--target', 'python,go', '--check')).toMatchObject({
      status: 1,
      stdout:
        "a.js:1:5: rename[keyword]: def -> def_: 'def' is a keyword in python\n" +
        "a.js:1:10: rename[keyword]: func -> func_: 'func' is a keyword in go\n",
    });
  });

  test('lists what a rename cannot fix, and passes on warnings alone', () => {
    const project = new Project({
      'a.js': `${member}let fine = pass;\nexport { fine as raise };\nfunction f(def) { eval('def'); }\n`,
    });
    const { status, stdout } = project.run('a.js', ...PYTHON, '--check');
    expect(stdout.match(/^\S+ warning\[.*?\]/gm)).toEqual([
      'a.js:1:18: warning[member-name]',
      'a.js:2:12: warning[global-name]',
      'a.js:3:18: warning[exported-name]',
      'a.js:4:12: warning[pinned-binding]',
    ]);
    expect(status).toBe(0);
  });

  test('a kind of report can be turned off, or made an error', () => {
    const check = (level: string) =>
      new Project({ 'a.js': member }).run('.', ...PYTHON, '--check', '--report', `member-name=${level}`);
    expect(check('off')).toMatchObject({ status: 0, stdout: '' });
    expect(check('error')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('error[member-name]'),
    });
  });

  test('without it, a report made an error holds back its file alone', () => {
    const project = new Project({ 'a.js': BEFORE + member, 'b.js': BEFORE });
    expectError(
      project.run('.', ...PYTHON, '--write', '--report', 'member-name=error'),
      'error[member-name]',
    );
    expect(project.snapshot()).toEqual({ 'a.js': BEFORE + member, 'b.js': AFTER });
  });
});

describe('--out-dir', () => {
  test('gives the whole tree, and is not taken for input', () => {
    const project = new Project({ 'a.js': BEFORE, 'lib/b.ts': SAFE, 'notes.txt': '' });
    for (const text of [SAFE, BEFORE]) {
      project.write({ 'a.js': text });
      expect(project.run('.', ...PYTHON, '--out-dir', 'out').status).toBe(0);
    }
    expect(project.snapshot('out')).toEqual({
      '.alphaname-out': expect.any(String),
      'a.js': AFTER,
      'lib/b.ts': SAFE,
    });
    expect(project.read('a.js')).toBe(BEFORE);
  });

  test.each([[['.']], [['**/*.js']], [['.', '--ignore', 'src']]])(
    'inside %j refuses a folder that no run has made',
    (args) => {
      const files = { 'a.js': BEFORE, 'src/a.js': SAFE };
      const project = new Project(files);
      expectError(project.run(...args, ...PYTHON, '--out-dir', 'src'), 'src lies in an input folder');
      expect(project.snapshot()).toEqual(files);
    },
  );

  test('never overwrites an ignored file of an input folder', () => {
    const files = { 'src/a.js': SAFE, 'src/src/a.js': BEFORE };
    const project = new Project(files);
    const result = project.run('src', '--ignore', 'src/a.js', ...PYTHON, '--out-dir', '.');
    expectError(result, 'would overwrite src/a.js');
    expect(project.snapshot()).toEqual(files);
  });

  test.each([
    [['src'], ['a.js', 'deep/b.js']],
    [['src/deep/b.js'], ['b.js']],
    [['src/**/b.js'], ['deep/b.js']],
    [
      ['src/a.js', 'test'],
      ['src/a.js', 'test/a.js'],
    ],
  ])('starts at the deepest folder that holds %j', (paths, written) => {
    const project = new Project(programs('src/a.js', 'src/deep/b.js', 'test/a.js'));
    project.run(...paths, ...PYTHON, '--out-dir', 'out');
    expect(Object.keys(project.snapshot('out')).sort()).toEqual(written);
  });

  test('never overwrites an input, by whichever way it is reached', () => {
    const project = new Project(programs('src/a.js', 'src/src/a.js'));
    symlinkSync('src', project.path('alias'));
    mkdirSync(project.path('out'));
    symlinkSync('../src', project.path('out/src'));
    for (const folder of ['src', 'alias', '.', 'out'])
      expectError(project.run('src', ...PYTHON, '--out-dir', folder), 'would overwrite the input src/a.js');
    expect(project.snapshot('src')).toEqual(programs('a.js', 'src/a.js'));
  });
});

describe('standard input', () => {
  test('code in, code out, in the language that the path names', () => {
    const project = new Project();
    const run = (input: string, ...args: string[]) => project.runWith({ input }, '-', ...PYTHON, ...args);
    expect(run('let def = <def>1; type def = 1', '--stdin-filepath', 'a.ts').stdout).toBe(
      'let def_ = <def_>1; type def_ = 1',
    );
    expect(run(SAFE)).toMatchObject({ status: 0, stdout: SAFE });
    expect(run('')).toMatchObject({ status: 0, stdout: '' });
    expect(run(BEFORE, '--check').status).toBe(1);
    expectError(run('let = = 1', '--stdin-filepath', 'src/a.js'), /^src\/a\.js:1:7: .*\n {2}1 \| let = = 1/);
    expect(project.snapshot()).toEqual({});
  });

  test('reads more than a pipe holds', () => {
    const padding = `// ${'é'.repeat(200_000)}\n`;
    expect(new Project().runWith({ input: padding + BEFORE }, '-', ...PYTHON).stdout).toBe(padding + AFTER);
  });
});

describe('--rename', () => {
  const source = 'let sum = 1;\nfunction f(sum) { return sum; }\n';

  test('renames the one binding at a place, however the path is spelled', () => {
    const project = new Project({ 'src/a,b=c.ts': source, 'src/other.ts': source });
    symlinkSync('src', project.path('alias'));
    for (const file of [
      'src/a,b=c.ts',
      './src/../src/a,b=c.ts',
      'alias/a,b=c.ts',
      project.path('src/a,b=c.ts'),
    ]) {
      const { stdout, stderr } = project.run('./src/', '--rename', `${file}:2:26=total`);
      expect(stdout).toContain(
        ' let sum = 1;\n-function f(sum) { return sum; }\n+function f(total) { return total; }',
      );
      expect(stderr).toMatch(/^1 rename in 1 of 2 files/m);
    }
  });

  test('what matches nothing in any file is one warning', () => {
    const project = new Project({ 'a.js': source, 'b.js': SAFE, 'c.js': SAFE });
    const { status, stderr } = project.run('.', '--rename', 'f=g,nope=x', '--rename', 'b.js:9:9=y');
    expect(stderr.match(/unmatched-rename.*/g)).toEqual([
      "unmatched-rename]: No binding is named 'nope'.",
      'unmatched-rename]: There is no binding at b.js:9:9.',
    ]);
    expect(status).toBe(0);
    expectError(
      project.run('.', '--rename', 'f=g,nope=x', '--report', 'unmatched-rename=error', '--write'),
      'nope',
    );
    expect(project.read('a.js')).toBe(source);
  });

  test.each([
    ['a conflict', 'const a = 1; function f() {}'],
    ['a syntax error', 'const a = ;'],
  ])('what may match in a file with %s is not called unmatched', (_, text) => {
    const project = new Project({ 'a.js': text, 'b.js': SAFE });
    const unmatched = (path: string, wishes: string) =>
      project.run(path, '--rename', wishes, '--on-conflict', 'error').stderr.match(/unmatched-rename.*/g);
    expect(unmatched('a.js', '1:7=f')).toBeNull();
    expect(unmatched('.', 'a=f')).toBeNull();
    expect(unmatched('.', 'a.js:1:7=f,b.js:9:9=y')).toEqual([
      'unmatched-rename]: There is no binding at b.js:9:9.',
    ]);
  });
});

test.each([
  [[], 'Name the files'],
  [['.'], '--target python'],
  [['', ...PYTHON], 'empty'],
  [['.', '--traget', 'python'], "Did you mean '--target'?"],
  [['.', '--target', 'pyton'], "Did you mean 'python'?"],
  [['.', '--target', '--write'], '--target needs a value'],
  [['.', ...PYTHON, '--write=no'], '--write takes no value'],
  [['.', ...PYTHON, '--write', '--check'], 'cannot be used together'],
  [['.', ...PYTHON, '--format', 'xml'], 'text, json, sarif'],
  [['.', ...PYTHON, '--jobs', '0'], 'a whole number above 0'],
  [['.', ...PYTHON, '--report', 'membername=off'], "Did you mean 'member-name'?"],
  [['.', ...PYTHON, '--source-map'], '--source-map needs'],
  [['.', '--rename', 'def'], "takes old=new, not 'def'"],
  [['.', '--rename', 'def=class'], "'class' is not a legal name"],
  [['.', '--rename', 'def=a,def=b'], "both 'a' and 'b'"],
  [['.', '--rename', '1:5=a'], 'Say which file'],
  [['-', 'a.js', ...PYTHON], 'Standard input cannot'],
  [['-', ...PYTHON, '--write'], '--write has no use'],
])('%j is a usage error', (args, message) => {
  expectError(new Project(programs('a.js', 'b.js')).run(...args), message);
});

test('--help and --version, from the executable itself', () => {
  const project = new Project();
  expect(project.exec(BIN, ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--out-dir DIR'),
  });
  expect(project.exec(BIN, ['--version']).stdout).toBe(`${require('../../../package.json').version}\n`);
});

test('a small run loads no library but the parser, and uses the saved bytecode', () => {
  const spy = "process.on('exit', () => console.log(JSON.stringify(Object.keys(require.cache))));";
  const project = new Project({ 'a.js': SAFE, 'spy.cjs': spy });
  const loaded: string[] = JSON.parse(
    project.exec(process.execPath, ['-r', './spy.cjs', BIN, 'a.js', ...PYTHON]).stdout,
  );
  expect(loaded.filter((path) => !/oxc-parser|spy\.cjs|alphaname\.js|launch\.js/.test(path))).toEqual([]);

  const launch = JSON.stringify(require.resolve('../dist/command/launch'));
  expect(
    project.exec(process.execPath, ['-p', `require(${launch}).loadCommand().script.cachedDataRejected`])
      .stdout,
  ).toBe('false\n');
});

describe('targets and explain', () => {
  test('targets lists the languages with their versions', () => {
    const project = new Project();
    expect(project.run('targets').stdout).toMatch(/^python +3\.\d+/m);
    const names = JSON.parse(project.run('targets', '--format', 'json').stdout).map(
      ({ name }: { name: string }) => name,
    );
    expect(names).toEqual(
      expect.arrayContaining(
        'python javascript typescript c cpp java csharp go rust ruby php lua ocaml kotlin es3'.split(' '),
      ),
    );
  });

  test('explain says who objects to a name, and what it would become', () => {
    const project = new Project();
    const all = project.run('explain', 'lambda').stdout;
    expect(all).toMatch(/^python +lambda -> lambda_ +'lambda' is a keyword in python$/m);
    expect(all).toMatch(/^go +lambda stays$/m);
    expect(all).toMatch(/^ruby +lambda -> Lambda +as a constant/m);
    expect(project.run('explain', 'func', '--target', 'python,go').stdout).toMatch(
      /^python,go +func -> func_ .* in go$/m,
    );
    expect(project.run('explain', 'content-type', ...PYTHON).stdout).toContain('-> content_type');
    expect(project.run('explain', 'list', ...PYTHON, '--no-builtins').stdout).toBe('python  list stays\n');
    expectError(project.run('explain'), 'Which name?');
  });
});
