import { renameSource } from '@alphaname/cli';
import { transformSync } from '@babel/core';
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import fc from 'fast-check';
import vm from 'node:vm';
import { GLOBALS, programs, RUNTIME } from './generate-program';
import { renameByBoth } from './routes';

const SEED = Number(process.env.SEED ?? 20261220);
const RUNS = Number(process.env.RUNS ?? 150);

const OPTIONS = {
  'one name for all': { rename: () => 'v' },
  'a swap': { rename: { a: 'b', b: 'a', len: 'def_' } },
  python: { target: 'python' },
  'one name for all, in python': { target: 'python', rename: () => 'def_' },
  'java and go, idiomatic': { target: ['java', 'go'], style: 'idiomatic' },
  'unique in the file': { target: 'python', unique: 'file' },
};

const runtime = new vm.Script(RUNTIME);

function trace(code) {
  const context = vm.createContext({ ...GLOBALS });
  runtime.runInContext(context);
  return vm.runInContext(`try { ${code} } catch { log('ended'); } finish();`, context);
}

function compiles(code) {
  try {
    new vm.Script(code);
    parse(code, { ecmaVersion: 'latest' });
    // Babel wrongly takes `if (a) function f() {}` and a later `let f` for a redeclaration.
    transformSync(code, { configFile: false, babelrc: false, sourceType: 'script', code: false });
    return true;
  } catch {
    return false;
  }
}

function check(arbitrary, property) {
  fc.assert(fc.property(arbitrary.filter(compiles), property), { seed: SEED, numRuns: RUNS });
}

const strict = programs().map((code) => code.replace('{', "{ 'use strict';"));

describe.each(Object.entries(OPTIONS))('with %s', (label, options) => {
  test('generated programs do the same by both routes', () => {
    let renamed = 0;
    check(fc.oneof(programs(), programs({ dynamic: true }), strict), (code) => {
      const result = renameByBoth(code, { ...options, sourceType: 'script' });
      const expected = trace(code);
      expect(trace(result.code)).toBe(expected);
      expect(trace(result.babelCode)).toBe(expected);
      if (label !== 'a swap')
        expect(renameSource(result.code, { ...options, sourceType: 'script' }).renames).toEqual([]);
      renamed += result.renames.length;
    });
    expect(renamed).toBeGreaterThan(RUNS);
  });
});

test('for python, every reference still finds its variable with each block hoisted to its function', () => {
  let references = 0;
  check(strict, (code) => {
    const { code: renamed, diagnostics } = renameSource(code, { target: 'python' });
    fc.pre(!diagnostics.some(({ code }) => code === 'tied-binding'));
    const { scopes } = analyze(parse(renamed, { ecmaVersion: 'latest', ranges: true }), {
      ecmaVersion: 2024,
    });
    const functionOf = (scope) => (scope.functionExpressionScope ? scope.upper : scope).variableScope;
    const declares = (owner, name) =>
      scopes.some((scope) => functionOf(scope) === owner && scope.set.has(name));

    for (const { from, identifier, resolved } of scopes.flatMap((scope) => scope.references)) {
      let owner = from.variableScope;
      while (owner && !declares(owner, identifier.name)) owner = owner.upper?.variableScope;
      expect(owner === (resolved ? functionOf(resolved.scope) : undefined)).toBe(true);
      references++;
    }
  });
  expect(references).toBeGreaterThan(RUNS);
});
