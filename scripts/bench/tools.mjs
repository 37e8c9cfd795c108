// Each tool loads its library on first use, so that a process that measures its memory holds nothing else.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const isTypeScript = (filename) => filename.endsWith('.ts');

const PLUGIN = require.resolve('alphaname/babel');
const PYTHON = { target: 'python' };
const EVERY_BINDING = { rename: () => 'v' };

const renameSource = (options) => (file) =>
  require('alphaname').renameSource(file.text, { ...options, filename: file.filename });

function babel(...plugins) {
  return ({ text, filename }) =>
    require('@babel/core').transformSync(text, {
      filename,
      configFile: false,
      babelrc: false,
      compact: false,
      sourceType: 'unambiguous',
      parserOpts: { plugins: isTypeScript(filename) ? ['typescript'] : [] },
      plugins,
    });
}

/** What one would write with Babel alone. */
function scopeRename(needsRename) {
  const done = new WeakSet();
  const Scopable = ({ scope }) => {
    if (done.has(scope)) return;
    done.add(scope);
    for (const name of Object.keys(scope.bindings)) if (needsRename(name)) scope.rename(name);
  };
  return () => ({ visitor: { Scopable } });
}

function isUnsafeInPython(name) {
  return require('alphaname/core').UniqueNames.forTarget('python').translate(name) !== name;
}

function memoize(test) {
  const answers = new Map();
  return (name) => answers.get(name) ?? answers.set(name, test(name)).get(name);
}

export const ESBUILD = 'esbuild';
export const BABEL = 'Babel, no plugin';

export const TOOLS = {
  'parsing alone (oxc)': ({ text, filename }) =>
    require('oxc-parser').parseSync(filename, text, { rawTransfer: true, preserveParens: false }).program,
  'renameSource, Python': renameSource(PYTHON),
  'renameSource, every binding': renameSource(EVERY_BINDING),
  [ESBUILD]: ({ text, filename }) =>
    require('esbuild').transformSync(text, {
      minifyIdentifiers: true,
      loader: isTypeScript(filename) ? 'ts' : 'js',
    }),
  "oxc-minify's mangler": ({ text, filename }) =>
    require('oxc-minify').minifySync(filename, text, { compress: false, mangle: true }),
  swc: ({ text, filename }) =>
    require('@swc/core').transformSync(text, {
      swcrc: false,
      isModule: 'unknown',
      jsc: {
        target: 'esnext',
        parser: { syntax: isTypeScript(filename) ? 'typescript' : 'ecmascript' },
        minify: { compress: false, mangle: true },
      },
    }),
  terser: ({ text }) => require('terser').minify_sync(text, { compress: false, mangle: true }),
  [BABEL]: babel(),
  'Babel, plugin, Python': babel([PLUGIN, PYTHON]),
  'Babel, plugin, every binding': babel([PLUGIN, EVERY_BINDING]),
  'Babel, scope.rename, Python': babel(scopeRename(memoize(isUnsafeInPython))),
  'Babel, scope.rename, every binding': babel(scopeRename(() => true)),
};

export function canRead(tool, files) {
  return tool !== 'terser' || !files.some(({ filename }) => isTypeScript(filename));
}
