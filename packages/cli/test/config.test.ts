import { BEFORE, expectError, manyPrograms, Project } from './project';

describe('a TypeScript config', () => {
  test.each([
    [
      'ts',
      "import { defineConfig } from 'alphaname'; import { Language } from './language'; export default defineConfig({ target: await Language.Python });",
    ],
    ['mts', Buffer.from("\ufeffexport const target: string = 'python';", 'utf16le')],
    ['cts', "const target: string = 'python'; export = { target };"],
  ])('is found as .%s', (extension, content) => {
    const project = new Project({
      [`alphaname.config.${extension}`]: content,
      'language.ts': "export enum Language { Python = 'python' }",
      'src/a.js': BEFORE,
    });
    expect(project.run('src').stdout).toContain('+let def_');
    expect(Object.keys(project.snapshot())).toHaveLength(3);
  });

  test('that does not parse is a clear error', () => {
    const project = new Project({ 'alphaname.config.ts': 'export default {', 'a.js': BEFORE });
    expectError(project.run('a.js'), /Cannot load alphaname\.config\.ts: .*Unexpected token/);
  });
});

describe('overrides', () => {
  const project = new Project({
    'app/alphaname.config.mjs': `export default {
      target: 'go', keep: /^x/, ignore: ['*.min.js', 'src/old'],
      overrides: [{ files: 'src/dsl', target: './mine.json', rename: { a: 'b', c: 'd' } }],
    };`,
    'app/mine.json': '{ "name": "mine", "keywords": ["unless"] }',
    'app/src/dsl/a.js': 'let unless, func, def, a, c;',
  });
  const renamed = (...flags: string[]) => /^\+let (.*);/m.exec(project.run('app/src', ...flags).stdout)?.[1];
  const printed = (...args: string[]) => JSON.parse(project.run('--print-config', ...args).stdout);

  test("start from the config's folder, and yield to flags", () => {
    expect(renamed()).toBe('unless_, func, def, b, d');
    expect(renamed('--target', 'python', '--rename', 'a=z')).toBe('unless, func, def_, z, d');
  });

  test('are applied by --print-config FILE', () => {
    expect(printed('app/src/dsl/new.js', '--ascii')).toEqual({
      target: [{ name: 'mine', keywords: ['unless'] }],
      keep: '/^x/',
      ignore: ['*.min.js', 'app/src/old'],
      rename: { a: 'b', c: 'd' },
      ascii: true,
    });
  });

  test('are listed by --print-config for a folder, whose output serves as a config', () => {
    project.write({ 'printed.json': JSON.stringify(printed('app')) });
    expect(renamed('--config', 'printed.json')).toBe('unless_, func, def, b, d');
    expect(printed()).toEqual({});
  });

  test('hold in every thread', () => {
    const config = { overrides: [{ files: '*[13579].js', target: 'python' }] };
    const many = new Project({ ...manyPrograms(40), 'alphaname.config.json': JSON.stringify(config) });
    expect(many.run('src', '-l', '--jobs', '3').stdout).toMatch(/^(src\/\d+[13579]\.js\n){20}$/);
  });

  test('blame the config for what their rename function throws', () => {
    const config = "export default { overrides: [{ files: '*', rename() { throw new Error('oops'); } }] };";
    const result = new Project({ 'alphaname.config.mjs': config, 'a.js': BEFORE }).run('a.js');
    expectError(result, "The rename function of alphaname.config.mjs threw for 'def'");
  });
});
