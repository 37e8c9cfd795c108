import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Linter as Linter10 } from 'eslint';
import { Linter as Linter9 } from 'eslint-9';
import { parser as typescriptParser } from 'typescript-eslint';
import { renameSource } from '@alphaname/text';
import alphaname from '@alphaname/eslint-plugin';

const RULE = 'alphaname/safe-names';
const PYTHON = { target: 'python' } as const;

const folder = mkdtempSync(join(tmpdir(), 'alphaname-'));
mkdirSync(join(folder, 'app/node_modules'), { recursive: true });
symlinkSync(
  dirname(require.resolve('svelte/package.json')),
  join(folder, 'app/node_modules/svelte'),
  'junction',
);
afterAll(() => rmSync(folder, { recursive: true }));

describe.each([
  ['ESLint 10', Linter10],
  ['ESLint 9', Linter9 as unknown as typeof Linter10],
])('%s', (_, Linter) => {
  function setUp(options: unknown = PYTHON, extra: Linter10.Config = {}, file = 'a.js') {
    const linter = new Linter({ cwd: folder });
    const config: Linter10.Config[] = [
      {
        files: ['**/*.*'],
        plugins: { alphaname },
        rules: { [RULE]: ['error', options] },
        linterOptions: { reportUnusedDisableDirectives: 'error' },
        languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      },
      { files: ['**/*.ts', '**/*.tsx'], languageOptions: { parser: typescriptParser } },
      extra,
    ];
    const filename = join(folder, file);
    return {
      lint: (text: string) => linter.verify(text, config, { filename }),
      fix: (text: string) => linter.verifyAndFix(text, config, { filename }),
    };
  }
  const { lint, fix } = setUp();
  const apply = (text: string, { range, text: fresh }: NonNullable<Linter10.LintMessage['fix']>) =>
    text.slice(0, range[0]) + fresh + text.slice(range[1]);

  test('each name is marked where it is declared, with the reason', () => {
    expect(lint('let ok;\nfunction f(def) { return def; }')).toMatchObject([
      {
        ruleId: RULE,
        message: expect.stringMatching(/^Rename 'def' to 'def_': .*keyword.*\.$/),
        line: 2,
        column: 12,
        endColumn: 15,
      },
    ]);
  });

  const names = Array.from({ length: 200 }, (_, index) => `someName${index}`);
  test.each<[string, string, alphaname.Options]>([
    ['a.js', `let ${names.join(', ')};\nf(${names.join(', ')});`, { ...PYTHON, style: 'idiomatic' }],
    [
      'a.js',
      'import { def } from "m";\r\nexport const pass = { def }, ok = 1; // why\r\nexport { def };',
      PYTHON,
    ],
    ['a.js', '\uFEFFlet def = "😀"; /** @param {number} from */ function f(from) { return def; }', PYTHON],
    ['a.js', '#!/usr/bin/env node\nlet def;let pass;(from=>from)(lambda=>lambda)', PYTHON],
    ['a.js', 'let def; // alphaname: python=define\nlet pass; // alphaname: keep\nlet from;', PYTHON],
    ['a.js', 'let def, pass, from;', { ...PYTHON, keep: [/^p/, 'from'] }],
    ['a.js', 'let a;\nlet b;', { rename: { 'a.js:2:5': 'c' } }],
    ['a.jsx', 'const None = () => <None def={1} />;', PYTHON],
    ['a.ts', 'export function def(): 1;\nexport function def<from>(pass?: from) { return 1; }', PYTHON],
    [
      'a.ts',
      'export const def = 1, b = 2;\n\nexport type b = 1;\nclass A { m(@inject() pass: 1) {} }',
      PYTHON,
    ],
  ])('the fix of case %# is what renameSource gives, and leaves no problem', (filename, text, options) => {
    const { code } = renameSource(text, { ...options, filename });
    expect(code).not.toBe(text);
    expect(setUp(options, {}, filename).fix(text)).toMatchObject({ output: code, messages: [] });
  });

  test('the fixes grow as the file does, though all its names are interleaved', () => {
    const { lint } = setUp({ ...PYTHON, style: 'idiomatic' });
    const bytesOfFixes = (count: number) => {
      const list = Array.from({ length: count }, (_, index) => `someName${1000 + index}`).join(', ');
      const messages = lint(`let ${list};\nf(${list});`);
      expect(messages).toHaveLength(count);
      return messages.reduce((sum, { fix }) => sum + (fix?.text.length ?? 0), 0);
    };
    expect(bytesOfFixes(400) / bytesOfFixes(100)).toBeCloseTo(4, 1);
  });

  test('requests that feed each other are carried out once', () => {
    expect(setUp({ rename: { a: 'b', b: 'a' } }).fix('let a = 1; let b = 2;').output).toBe(
      'let b = 1; let a = 2;',
    );
    expect(setUp({ rename: { a: 'b', b: 'c' } }).fix('(a) => a; (b) => b;').output).toBe(
      '(b) => b; (c) => c;',
    );
  });

  test('one fix alone is a complete and safe rename', () => {
    const text =
      'const f = (def) => def;\nconst g = (pass, from) => ({ pass, from });\nlet a = 1; let x = a;\nlet b = 2;\nJSON.stringify([x, b, f(3), g(4, 5)])';
    const messages = setUp({ ...PYTHON, rename: { a: 'b', b: 'c' } }).lint(text);
    const outputs = messages.map((message) => apply(text, message.fix!));
    expect(outputs.map((output) => runInNewContext(output))).toEqual(Array(5).fill(runInNewContext(text)));
    expect(outputs[0]).toBe(text.replaceAll('def', 'def_'));
  });

  test.each([
    'let def; // eslint-disable-line',
    `let def; /* eslint-disable-line no-var, "${RULE}" -- it is read elsewhere */`,
    `// eslint-disable-next-line ${RULE} -- why, not\nlet def;`,
    `/* eslint-disable-next-line\n${RULE} */\nlet def;`,
    `/* eslint-disable ${RULE} */ let def; /* eslint-enable ${RULE} */`,
    '/* eslint-disable */\nlet def;\n/* eslint-enable */',
  ])("a name under %j is not renamed by another's fix", (declaration) => {
    const text = `let pass;\n${declaration}\nlet from = [def, pass];`;
    const { fix } = setUp(PYTHON, { rules: { 'no-var': 'error' } });
    const source = declaration.includes('no-var') ? text.replace('let def', 'var def') : text;
    expect(fix(source)).toMatchObject({ output: source.replace(/pass|from/g, '$&_'), messages: [] });
  });

  test("a comment's prose is in the fix of its name", () => {
    const first = '/** Takes `someName`. */\nfunction f(someName) {}\n';
    const text = first + first.replaceAll('some', 'other').replace('f(', 'g(');
    const messages = setUp({ ...PYTHON, style: 'idiomatic', comments: 'rename' }).lint(text);
    expect(messages.map((message) => apply(text, message.fix!))).toEqual([
      text.replaceAll('someName', 'some_name'),
      text.replaceAll('otherName', 'other_name'),
    ]);
  });

  test("'alphaname: disable' turns the rule off for a file", () => {
    expect(lint('// alphaname: disable\nlet def; function f(pass) { eval(pass); }')).toEqual([]);
  });

  test('conventions apply as in renameSource, whatever the package depends on', () => {
    writeFileSync(join(folder, 'app/package.json'), '{ "dependencies": { "react": "*" } }');
    const isFixed = (text: string, file: string, conventions = {}) =>
      setUp({ ...PYTHON, style: 'idiomatic', conventions }, {}, file).fix(text).fixed;
    expect(isFixed('export const maxDuration = 1;', 'app/route.js')).toBe(false);
    expect(isFixed('export const SomeList = [];', 'app/list.js')).toBe(true);
    expect(isFixed('export const SomeList = [];', 'app/list.js', { react: true })).toBe(false);
  });

  test('a directive for another rule, or in prose, keeps nothing', () => {
    const { fix } = setUp(PYTHON, { rules: { 'no-var': 'error' } });
    const text = `var def; // eslint-disable-line no-var -- not ${RULE}\n// eslint-disable\nlet pass;`;
    expect(fix(text).output).toBe(text.replace(/def|pass/g, '$&_'));
  });

  test('others yield to a disabled name', () => {
    const text = 'let fooBar; // eslint-disable-line\nlet other = () => fooBar;';
    const { fix } = setUp({ rename: { fooBar: 'gone', other: 'fooBar' } });
    expect(fix(text)).toMatchObject({ output: text.replace('other', 'fooBar_'), messages: [] });
  });

  test('a directive that disables nothing is still unused', () => {
    expect(lint('let ok; // eslint-disable-line')).toMatchObject([
      { message: expect.stringContaining('Unused') },
    ]);
  });

  test('a pinned name is reported with its cause, and has no fix', () => {
    const [message, ...others] = lint('function f(def) { eval(code); }');
    expect(others).toEqual([]);
    expect(message).toMatchObject({ column: 12, message: expect.stringMatching(/cannot be renamed.*eval/) });
    expect(message!.fix).toBeUndefined();
  });

  test('names of members are reported only on request', () => {
    const text = 'f({ from: 1 });';
    expect(lint(text)).toEqual([]);
    expect(setUp({ ...PYTHON, reports: { 'member-name': 'error' } }).lint(text)).toMatchObject([
      { column: 5 },
    ]);
  });

  test('a wrong directive and a conflict are problems, not crashes', () => {
    expect(lint('\nlet def; // alphaname: kep')).toMatchObject([
      { line: 2, message: expect.stringContaining("'keep'") },
    ]);
    expect(setUp({ rename: { a: 'b' }, onConflict: 'error' }).fix('let a, b;')).toMatchObject({
      fixed: false,
      messages: [{ message: expect.stringContaining("cannot be called 'b'") }],
    });
  });

  test.each([
    [{ target: 'pyhton' }, /Did you mean 'python'/],
    [{ traget: 'python' }, /Did you mean 'target'/],
    [{}, /ask for nothing/],
    ['python', /options/],
    [{ ...PYTHON, exports: 'rename' }, /needs a whole project/],
  ])('the options %j are refused', (options, message) => {
    expect(() => setUp(options).lint('')).toThrow(message);
  });

  test('a stated sourceType counts, but the default does not', () => {
    const options = { ...PYTHON, topLevel: false };
    const fixed = (sourceType: Linter10.SourceType, text: string, file?: string) =>
      setUp(options, { languageOptions: { sourceType } }, file).fix(text).fixed;
    expect(fixed('script', 'var def;')).toBe(false);
    expect(fixed('commonjs', 'var def;')).toBe(true);
    expect(fixed('module', 'var def;')).toBe(false);
    expect(fixed('module', 'var def;', 'a.mjs')).toBe(true);
    expect(fixed('commonjs', 'import def from "m";', 'a.ts')).toBe(true);
  });

  test("tsconfig's JSX factory is pinned", () => {
    const text = 'import { h } from "preact"; <i />;';
    const { fix } = setUp({ rename: { h: 'make' } }, {}, 'a.tsx');
    writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "jsxFactory": "h" } }');
    expect(fix(text).fixed).toBe(false);
    rmSync(join(folder, 'tsconfig.json'));
    expect(fix(text).fixed).toBe(true);
  });

  describe('code that a processor cuts out', () => {
    const code = 'function def(pass) {}';
    const processor: Linter10.Processor = {
      supportsAutofix: true,
      preprocess: (text) => [{ filename: '0.js', text }],
      postprocess: (messages) => messages.flat(),
    };
    const fixIn = (file: string) => setUp(PYTHON, { files: [file], processor }, file).fix(code).output;

    test('of Markdown is a program of its own', () => expect(fixIn('a.md')).toBe('function def_(pass_) {}'));
    test('of a page keeps its top-level names', () => expect(fixIn('a.html')).toBe('function def(pass_) {}'));
  });

  // Stands in for the parser of a framework. The rule reads only the text.
  const ast = {
    type: 'Program',
    body: [],
    tokens: [],
    comments: [],
    range: [0, 0],
    loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } },
  };
  const languageOptions = { parser: { parse: () => ({ ...ast }) } };

  test('a component is fixed with its template, where comments disable too', () => {
    const text = `<script>let def = [];</script>
      <!-- eslint-disable-next-line ${RULE} -- why -->
      {#each def as from}{from}{/each}
      {#each def as pass}{pass}{/each}`;
    expect(setUp(PYTHON, { languageOptions }, 'app/a.svelte').fix(text).output).toBe(
      text.replace(/def|pass/g, '$&_'),
    );
    // Outside app/, Svelte is not installed.
    const { fix } = setUp(PYTHON, { languageOptions }, 'a.svelte');
    expect(fix(text).messages).toMatchObject([{ message: expect.stringContaining('npm install svelte') }]);
  });

  test('a file for another parser is left alone', () => {
    expect(setUp(PYTHON, { languageOptions }, 'a.astro').lint('let def;')).toEqual([]);
    expect(setUp(PYTHON, { languageOptions }, 'a.unknown').lint('let def; %%')).toEqual([]);
    expect(setUp(PYTHON, { languageOptions }, 'a.js').lint('let def; %%')).toMatchObject([
      { message: expect.stringContaining('were not checked') },
    ]);
  });

  test('the rule works under any name for the plugin', () => {
    const config: Linter10.Config = {
      plugins: { names: alphaname },
      rules: { 'names/safe-names': [2, PYTHON] },
    };
    const text = 'let def; // eslint-disable-line names/safe-names\nlet pass = def;';
    expect(new Linter().verifyAndFix(text, config).output).toBe(text.replace('pass', 'pass_'));
    expect(fix('let def;').output).toBe('let def_;');
  });
});
