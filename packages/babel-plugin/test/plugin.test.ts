import type { NodePath, TransformOptions, types } from '@babel/core';
import alphaname from '@alphaname/babel-plugin';
import { AlphanameError } from '@alphaname/core';
import { babel, renameWithBabel, transform } from '../../../test/support/babel';
import { PYTHON } from '../../../test/support/routes';

const oneLine = (code: string): string => code.replace(/\s+/g, ' ');

function failureOf(text: string, options: object): AlphanameError {
  try {
    renameWithBabel(text, 'a.js', options);
  } catch (error) {
    expect(error).toBeInstanceOf(AlphanameError);
    return error as AlphanameError;
  }
  throw new Error('The build did not fail.');
}

describe('options', () => {
  test.each<[alphaname.Options, string, string]>([
    [PYTHON, 'let def, len;', 'let def_, len_;'],
    [{ ...PYTHON, builtins: false }, 'let def, len;', 'let def_, len;'],
    [{ reserved: ['rt'] }, 'let rt, def;', 'let rt_, def;'],
    [{ reservedPrefixes: ['rt'], safePrefix: 'my_' }, 'let rtA;', 'let my_rtA;'],
    [{ rename: { a: 'b' } }, 'let a, b;', 'let b_, b;'],
    [{ rename: ({ name, kind }) => `${kind}_${name}` }, 'let a;', 'let let_a;'],
    [{ ...PYTHON, keep: 'd*' }, 'let def, len;', 'let def, len_;'],
    [{ ...PYTHON, keepNames: true }, 'let def = () => 1, len;', 'let def = () => 1, len_;'],
    [{ ...PYTHON, topLevel: false }, 'var def = len => 1;', 'var def = len_ => 1;'],
  ])('%j', (options, text, expected) => {
    expect(oneLine(renameWithBabel(text, 'a.js', options).code)).toBe(expected);
  });

  test('an unknown one is an error that suggests the nearest', () => {
    expect(failureOf('', { taget: 'python' })).toMatchObject({
      kind: 'options',
      message: expect.stringMatching(/taget.*target/),
    });
  });

  test('none is an error that shows an example', () => {
    expect(failureOf('', {}).message).toContain("{ target: 'python' }");
  });
});

describe('the source type', () => {
  const text = 'var exports, def;';
  const pressed = { rename: () => 'v' };
  const renamed = (filename: string, config: TransformOptions): string[] =>
    renameWithBabel(text, filename, pressed, config).metadata.alphaname.renames.map(({ from }) => from);

  test.each([undefined, 'unambiguous', 'script'] as const)('%s leaves room for CommonJS', (sourceType) => {
    expect(renamed('a.js', { sourceType })).toEqual(['def']);
  });

  test('is a module where the config or the extension says so', () => {
    expect(renamed('a.js', { sourceType: 'module' })).toEqual(['exports', 'def']);
    expect(renamed('a.mjs', { sourceType: undefined })).toEqual(['exports', 'def']);
  });
});

describe('results', () => {
  test('are in the metadata, with places from the working directory', () => {
    const text = 'function f(a) {\n  let def; { let len; }\n}\nfunction g(id) { eval(id); }';
    const { renames, diagnostics } = renameWithBabel(text, 'src/a.js', { ...PYTHON, keep: 'len' }).metadata
      .alphaname;
    expect(renames).toMatchObject([
      {
        from: 'def',
        to: 'def_',
        kind: 'let',
        scope: 'f',
        location: { file: 'src/a.js', line: 2, column: 7 },
      },
    ]);
    expect(diagnostics.at(-1)).toMatchObject({ code: 'pinned-binding', location: { line: 4, column: 12 } });
  });

  test('point at the name of a decorated parameter', () => {
    const parserOpts: TransformOptions['parserOpts'] = { plugins: ['typescript', 'decorators-legacy'] };
    const { metadata } = renameWithBabel('class A { m(@a(def) def: T) {} }', 'a.ts', PYTHON, { parserOpts });
    expect(metadata.alphaname.renames[0]!.location.column).toBe(21);
  });

  test('of two uses of the plugin add up', () => {
    const plugins = [[alphaname, { rename: { def_: 'b' } }, 'again']];
    const { code, metadata } = renameWithBabel('export let def;', 'a.js', PYTHON, { plugins });
    expect(oneLine(code)).toBe('let b; export { b as def };');
    expect(metadata.alphaname.renames.map(({ to }) => to)).toEqual(['def_', 'b']);
  });

  test('a conflict fails the build if asked to', () => {
    const error = failureOf('let a,\n  b;', { rename: { a: 'b' }, onConflict: 'error' });
    expect(error).toMatchObject({ kind: 'rename-conflict', location: { line: 1, column: 5 } });
    expect(error.diagnostic.related[0]!.location).toMatchObject({ line: 2, column: 3 });
  });

  test('so does a report that is set to be an error', () => {
    const error = failureOf('let def, pass; eval("");', {
      ...PYTHON,
      reports: { 'pinned-binding': 'error' },
    });
    expect(error.diagnostic.code).toBe('pinned-binding');
    expect(error.message).toMatch(/a\.js:1:5: .*def.* 1 more/);
  });
});

test('comments stay with their statements when an export is split', () => {
  const text =
    '/** A. */\nexport let def; // same line\n/** B. */\nexport /* inner */ function pass() {}\n// end';
  expect(oneLine(renameWithBabel(text, 'a.js', PYTHON).code)).toBe(
    '/** A. */ let def_; // same line export { def_ as def }; ' +
      '/** B. */ /* inner */ function pass_() {} export { pass_ as pass }; // end',
  );
});

test('JSDoc follows the bindings that it names', () => {
  const text = '/** @param {dict} from The from.\n@param id */ function f(from, id) {} class dict {}';
  expect(renameWithBabel(text, 'a.js', PYTHON).code).toContain(
    '/** @param {dict_} from_ The from.\n@param id_ */',
  );
});

test('it sees the source as written, whatever the order of plugins', () => {
  const adds = () => ({
    visitor: {
      Program: (path: NodePath<types.Program>) =>
        void path.pushContainer('body', babel.template.statement.ast('let pass;')),
    },
  });
  const plugins = [adds, [alphaname, { rename: ({ name }: { name: string }) => `${name}2` }]];
  expect(oneLine(transform('let def;', 'a.js', { plugins }).code)).toBe('let def2; let pass;');
});

test('an AST built by hand may have no places, and one node on both sides of a shorthand', () => {
  const t = babel.types;
  const [imported, declared, used, exported] = ['from', 'def', 'def', 'def'].map((name) =>
    t.identifier(name),
  );
  const shorthand = (id: types.Identifier) => t.objectProperty(id, id, false, true);
  const program = t.program(
    [
      t.importDeclaration([t.importSpecifier(imported!, imported!)], t.stringLiteral('x')),
      t.variableDeclaration('let', [
        t.variableDeclarator(t.objectPattern([shorthand(declared!)]), t.identifier('from')),
      ]),
      t.exportDefaultDeclaration(t.objectExpression([shorthand(used!)])),
      t.exportNamedDeclaration(null, [t.exportSpecifier(exported!, exported!)]),
    ],
    [],
    'module',
  );
  const config = { plugins: [[alphaname, PYTHON]], cloneInputAst: false, configFile: false };
  expect(oneLine(babel.transformFromAstSync(program, undefined, config)!.code!)).toBe(
    'import { from as from_ } from "x"; let { def: def_ } = from_; ' +
      'export default { def: def_ }; export { def_ as def };',
  );
});
