// Renames one test by both routes, and runs the results.
import { transformSync } from '@babel/core';
import { renameSource } from 'alphaname';
import plugin from 'alphaname/babel';
import { failureOf, readTest } from './test262.mjs';

const babel = (code, plugins) =>
  transformSync(code, { configFile: false, babelrc: false, sourceType: 'script', compact: false, plugins });

const ROUTES = {
  text: (code, options) => renameSource(code, { ...options, filename: 'test.js', sourceType: 'script' }),
  plugin(code, options) {
    const result = babel(code, [[plugin, options]]);
    return { code: result.code, renames: result.metadata.alphaname.renames };
  },
};

/** For `--quote`. It refuses nearly every member, label and private name: all that start with a letter but `v`. */
const FUSSY = {
  name: 'fussy',
  reservedPrefixes: [...'abcdefghijklmnopqrstuwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_'],
  safePrefix: 'v',
};

/** Nothing for a test that is not run, or that this Node.js fails as it stands. */
export function judge(checkout, path, { strict, quote, target = quote && FUSSY }) {
  const test = readTest(checkout, path, { strict });
  if (!test || failureOf(test.code, test)) return undefined;

  const keepNames = /\.name\b|['"]name['"]/.test(test.statements);
  const isFree = !keepNames && !path.includes('annexB') && !/\beval\b|\bwith\s*\(/.test(test.statements);
  const routes = {};
  for (const [route, rename] of Object.entries(ROUTES)) {
    let bindings = 0;
    const options = { rename: () => (bindings++, 'v'), keepNames, target, quote };
    const result = attempt(test, () => rename(test.code, options));
    const excused =
      result.outcome !== 'passed' && route === 'plugin' && attempt(test, () => babel(test.code, [])).problem;
    routes[route] = excused ? { outcome: 'beyondBabel' } : { ...result, bindings };
  }
  return { path, isFree, routes };
}

function attempt(test, transform) {
  let result;
  try {
    result = transform();
  } catch (error) {
    return { outcome: 'refused', problem: error.message.split('\n')[0] };
  }
  const problem = failureOf(result.code, test);
  const renames = result.renames?.map(({ kind, to }) => ({ kind, to }));
  return { outcome: problem ? 'broken' : 'passed', problem, renames };
}
