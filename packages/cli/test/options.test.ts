import { AFTER, BEFORE, BIN, expectError, type Files, manyPrograms, Project, PYTHON } from './project';

test.each<[string[], string, string]>([
  [['--reserved', 'a,b', '--reserved', 'c'], 'let a, b, c, d', 'let a_, b_, c_, d'],
  [['--reserved-prefixes', 'rt_', '--safe-prefix', 'my_'], 'let rt_a', 'let my_rt_a'],
  [[...PYTHON, '--no-builtins'], 'let list, def', 'let list, def_'],
  [['--ascii'], 'let café', 'let cafe'],
  [[...PYTHON, '--style', 'idiomatic'], 'let fooBar', 'let foo_bar'],
  [['--unique', 'file'], '{ let a } { let a }', '{ let a } { let a___0 }'],
  [[...PYTHON, '--keep', 'def,/^p.{1,3}$/'], 'let def, pass, from', 'let def, pass, from_'],
  [[...PYTHON, '--keep-names'], 'function def(from) {}', 'function def(from_) {}'],
  [[...PYTHON, '--keep-names=d*'], 'function def() {} class pass {}', 'function def() {} class pass_ {}'],
  [[...PYTHON, '--no-top-level'], 'var def; { let pass }', 'var def; { let pass_ }'],
  [[...PYTHON, '--no-top-level', '--source-type', 'module'], 'var def', 'var def_'],
  [['--rename', 'h=x,g=y', '--jsx-factory', 'h'], 'let h, g; <a />', 'let h, y; <a />'],
  [['--rename', '__proto__=x'], 'let __proto__', 'let x'],
])('%j', (flags, before, after) => {
  const project = new Project({ 'a.js': before });
  expect(project.run('--write', ...flags, 'a.js').status).toBe(0);
  expect(project.read('a.js')).toBe(after);
});

test('--on-conflict error', () => {
  expectError(
    new Project({ 'a.js': 'let a, b' }).run('.', '--rename', 'a=b', '--on-conflict', 'error'),
    'taken here',
  );
});

describe('a target from a JSON file', () => {
  const definition = JSON.stringify({ name: 'mine', extends: 'python', keywords: ['unless'] });

  test('goes with built-in ones, and in a config starts from its folder', () => {
    const project = new Project({
      'app/a.js': 'let unless, def, func',
      'app/mine.json': definition,
      'app/alphaname.config.json': '{ "target": "mine.json" }',
    });
    const { stdout } = project.run('app', '--target', 'app/mine.json,go', '--check');
    expect(stdout.match(/keyword in \w+/g)).toEqual(['keyword in mine', 'keyword in mine', 'keyword in go']);
    expect(project.run('app').stdout).toContain('+let unless_, def_, func\n');
  });

  test('is validated', () => {
    const project = new Project({
      'a.js': '',
      'typo.json': '{ "name": "x", "keyword": [] }',
      'bad.json': '{\n "name" 1 }',
    });
    expectError(project.run('.', '--target', 'typo.json'), "Did you mean 'keywords'?");
    expectError(project.run('.', '--target', 'bad.json'), /^bad\.json:2:9: /);
    expectError(project.run('.', '--target', 'none.json'), 'Cannot read none.json');
  });
});

describe('a config file', () => {
  const json = '{\r\n"target": "python"\r\n}';
  const module = "// é\nexport default { target: 'python' };";

  test.each<[string, string | Buffer]>([
    ['json', json],
    ['json', `\ufeff${json}`],
    ['json', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['js', "module.exports = { target: 'python' };"],
    ['js', module],
    ['mjs', `\ufeffawait 0; ${module}`],
    ['mjs', Buffer.from(`\ufeff${module}`, 'utf16le').swap16()],
    ['mjs', Buffer.from(module, 'latin1')],
  ])('is found upwards: %s, form %#', (extension, content) => {
    const project = new Project({ [`alphaname.config.${extension}`]: content, 'deep/er/a.js': BEFORE });
    expect(project.runWith({ cwd: project.path('deep') }, 'er', '--write').status).toBe(0);
    expect(project.read('deep/er/a.js')).toBe(AFTER);
    expect(Object.keys(project.snapshot())).toHaveLength(2);
  });

  test('yields to flags, key by key', () => {
    const config = {
      target: 'go',
      builtins: false,
      rename: { a: 'x', 'src/a.js:1:8': 'y' },
      ignore: ['src/old'],
    };
    const project = new Project({
      'etc/other.json': JSON.stringify({ rename: { '../src/a.js:1:5': 'first' } }),
      'alphaname.config.json': JSON.stringify(config),
      'src/a.js': 'let a, b, func, list',
      'src/old/b.js': 'not a program',
    });
    const renamed = (...flags: string[]) =>
      /^\+let (.*)/m.exec(project.run('src/a.js', ...flags).stdout)?.[1];
    expect(renamed()).toBe('x, y, func_, list');
    expect(renamed(...PYTHON, '--builtins', '--rename', 'a=z')).toBe('z, y, func, list_');
    expect(renamed('--config', 'etc/other.json')).toBe('first, b, func, list');
    expect(renamed('--no-config', ...PYTHON)).toBe('a, b, func, list_');
    expect(project.run('src', '--ignore', 'more').status).toBe(0);
  });

  test.each<[Files, RegExp]>([
    [
      { 'alphaname.config.json': '{ "targte": "python" }' },
      /Did you mean 'target'\?[^]*alphaname\.config\.json/,
    ],
    [{ 'alphaname.config.json': '{ "target": "c", "ignore": 3 }' }, /ignore.*must be/],
    [{ 'alphaname.config.json': '[]' }, /alphaname\.config\.json must be an object/],
    [{ 'alphaname.config.json': '' }, /not valid JSON/],
    [{ 'alphaname.config.mjs': 'throw new Error("oops")' }, /Cannot load alphaname\.config\.mjs.*oops/],
    [{ 'alphaname.config.mjs': 'await new Promise(() => {})' }, /Cannot load .*never settles/],
    [{ 'alphaname.config.cjs': 'module.exports = new Promise(() => {})' }, /Cannot load .*never settles/],
    [
      { 'alphaname.config.mjs': 'export default { rename() { throw new Error("oops") } }' },
      "a.js:1:5: error[options]: The rename function of alphaname.config.mjs threw for 'def': Error: oops",
    ],
    [
      { 'alphaname.config.mjs': 'export default { exports: "rename", rename() { throw { why: 1 } } }' },
      /error\[options\]: The rename function .*why: 1/,
    ],
  ])('%j is a clear error', (files, message) => {
    expectError(new Project({ ...files, 'a.js': BEFORE }).run('a.js'), message);
  });
});

describe('what lies above a file', () => {
  test('the JSX factory comes from the nearest tsconfig or jsconfig', () => {
    const source = 'let h, Frag; <><a /></>';
    const project = new Project({
      'base.json': '{ "compilerOptions": { "jsxFactory": "h" } }',
      'tsconfig.json':
        '\ufeff{ "extends": "./base.json", /* also */ "compilerOptions": { "jsxFragmentFactory": "Frag", } }',
      'a/a.tsx': source,
      'b/jsconfig.json': '{}',
      'b/b.jsx': source,
      'c/tsconfig.json': '{ "extends": "not-installed", "compilerOptions": { "reactNamespace": "h" } }',
      'c/c.tsx': source,
    });
    project.run('.', '--rename', 'h=x,Frag=Y', '--write');
    expect(['a/a.tsx', 'b/b.jsx', 'c/c.tsx'].map((name) => project.read(name).split(';')[0])).toEqual([
      'let h, Frag',
      'let x, Y',
      'let h, Y',
    ]);
  });

  test('a .js file in a package of type module is a module', () => {
    const project = new Project({
      'package.json': '{ "type": "module" }',
      'a.js': BEFORE,
      'old/package.json': '{}',
      'old/b.js': BEFORE,
    });
    expect(project.found('.', '--no-top-level')).toEqual(['a.js']);
  });
});

describe('--jobs', () => {
  (process.platform === 'linux' ? test : test.skip)('asks for no more threads than ulimit -v allows', () => {
    const args = [process.execPath, BIN, 'src', ...PYTHON, '--write', '--jobs', '16'];
    const result = new Project(manyPrograms(64)).exec('sh', [
      '-c',
      'ulimit -v 4000000; exec "$@"',
      'sh',
      ...args,
    ]);
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('wrote 64 files') });
  });

  test.each([
    [
      'patterns',
      "{ target: ['python', { name: 'mine', keywords: ['mine'] }], keep: [/^pa/], rename: { no: 'x', a: 'b' } }",
    ],
    ['a function that counts', '{ rename: ((count) => () => `v${count++}`)(0) }'],
  ])('changes no output, with %s', (_, config) => {
    const files = {
      ...manyPrograms(30),
      'src/0007.js': 'let pass, mine, a; class A { from() {} }',
      'src/0019.js': 'let = = 1',
      'alphaname.config.mjs': `export default ${config};`,
    };
    const [one, three] = ['1', '3'].map((jobs) => {
      const project = new Project(files);
      const runs = [[], ['--format', 'json'], ['--write', '--map', 'names.json']].map((flags) =>
        project.run('src', '--jobs', jobs, ...flags),
      );
      return { runs, files: project.snapshot() };
    });
    expect(one!.files['src/0029.js']).not.toBe(BEFORE);
    expect(three).toEqual(one);
  });
});
