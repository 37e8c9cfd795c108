import { readFileSync } from 'node:fs';
import type { NodePath, PluginObj } from '@babel/core';
import alphaname from '@alphaname/babel-plugin';
import { babel, renameWithBabel, transform } from '../../../test/support/babel';
import { PYTHON, REQUESTS } from '../../../test/support/routes';
import { PROGRAMS } from './programs';

/** A plugin that hands over the program as the next plugin finds it. */
function inspect(look: (program: NodePath) => void): () => PluginObj {
  return () => ({ visitor: { Program: look } });
}

function scopesOf(program: NodePath): NodePath['scope'][] {
  const scopes = new Set([program.scope]);
  program.traverse({ Scopable: ({ scope }) => void scopes.add(scope) });
  return [...scopes];
}

/** A place is spelled out from the path's parents, so a path that was left behind shows. */
function describeTables(program: NodePath, isCounted: (reference: NodePath) => boolean) {
  const place = (path: NodePath): string => `${path.getPathLocation()}:${path.type}`;
  const bindings = scopesOf(program).flatMap((scope) =>
    Object.entries(scope.bindings).map(([name, binding]) => [
      `${name} in ${place(scope.path)}`,
      {
        name: binding.identifier.name,
        kind: binding.kind,
        constant: binding.constant,
        reserved: scope.hasReference(name),
        counted:
          binding.references === binding.referencePaths.length &&
          binding.referenced === binding.references > 0,
        scope: place(binding.scope.path),
        path: place(binding.path),
        references: binding.referencePaths.filter(isCounted).map(place).sort(),
        violations: binding.constantViolations.map(place).sort(),
      },
    ]),
  );
  return { bindings: Object.fromEntries(bindings), globals: Object.keys(program.scope.globals) };
}

const acorn: [string, string] = ['acorn.js', readFileSync(require.resolve('acorn'), 'utf8')];

describe.each([...PROGRAMS, acorn])('%s', (filename, text) => {
  // Babel has no binding for a type or a function hoisted from a block. A fresh crawl gives their uses to any
  // binding that now happens to share their name, which is a mistake that the kept tables need not repeat.
  const resolved = new Set<unknown>();
  const isCounted = ({ node }: NodePath): boolean => node.start === undefined || resolved.has(node.start);
  beforeAll(() => {
    const noteResolved = inspect((program) => {
      for (const { referencePaths } of scopesOf(program).flatMap(({ bindings }) => Object.values(bindings))) {
        for (const { node } of referencePaths) resolved.add(node.start);
      }
    });
    transform(text, filename, { plugins: [noteResolved], code: false });
  });

  test.each(REQUESTS)('renamed %s, has the tables of a fresh crawl', (_, options) => {
    const tables: ReturnType<typeof describeTables>[] = [];
    const plugins = [inspect((program) => void tables.push(describeTables(program, isCounted)))];
    const { ast, metadata } = renameWithBabel(text, filename, options, { plugins, ast: true, code: false });
    // Babel copies an AST that it is given, and so crawls it anew.
    babel.transformFromAstSync(ast!, text, { plugins, code: false, configFile: false });

    const [kept, fresh] = [tables[0]!, tables[1]!];
    expect(kept.bindings).toEqual(fresh.bindings);
    const { renames } = metadata.alphaname;
    const missing = fresh.globals.filter((name) => !kept.globals.includes(name));
    const extra = kept.globals.filter((name) => !fresh.globals.includes(name));
    // A crawl also takes the keys of signatures for globals.
    expect(missing.filter((name) => !renames.some(({ from }) => from === name))).toEqual([]);
    expect(extra.filter((name) => !renames.some(({ to }) => to === name))).toEqual([]);
  });
});

test.each([
  ['{ function def() {} } def();', ['def_']],
  ['def(); function f() { { function def() {} } def(); }', ['def', 'def_']],
  ['function f(def) { def = def; } def();', ['def']],
])('the globals of %s are %j', (text, expected) => {
  let globals: string[] = [];
  const plugins = [inspect(({ scope }) => void (globals = Object.keys(scope.globals)))];
  renameWithBabel(text, 'a.js', PYTHON, { plugins });
  expect(globals.sort()).toEqual(expected);
});

test('a later uid avoids the new name of a type, for which Babel has no binding', () => {
  let uid = '';
  const plugins = [inspect(({ scope }) => void (uid = scope.generateUid('a')))];
  renameWithBabel('type T = 1;', 'a.ts', { rename: { T: '_a' } }, { plugins });
  expect(uid).toBe('_a2');
});

test('uids and scope data from before the rename survive it', () => {
  const seen: unknown[] = [];
  const earlier = (): PluginObj => ({
    pre({ path, scope }) {
      scope.generateUid('taken');
      (path.get('body.0.declaration') as NodePath).scope.setData('mark', 1);
    },
    visitor: { Function: ({ scope }) => void seen.push(scope.hasUid('_taken'), scope.getData('mark')) },
  });
  const { code } = transform('export function def() {}', 'a.js', { plugins: [earlier, [alphaname, PYTHON]] });
  expect(code).toContain('def_ as def');
  expect(seen).toEqual([true, 1]);
});

test.each(['let b = a', 'const b = a', 'var b = a', 'class b {}'])(
  "a function's own name may leave its parameter and meet `%s`",
  (declaration) => {
    const tables: ReturnType<typeof describeTables>[] = [];
    const plugins = [inspect((program) => void tables.push(describeTables(program, () => true)))];
    const rename = ({ kind }: { kind: string }) => (kind === 'parameter' ? 'p' : 'v');
    const { code } = renameWithBabel(
      `(function a(a) { ${declaration}; b; });`,
      'a.js',
      { rename },
      { plugins },
    );
    expect(code).toMatch(/function v\(p\) {\s+\w+ v\b/);
    transform(code, 'a.js', { plugins });
    expect(tables[0]).toEqual(tables[1]);
  },
);
