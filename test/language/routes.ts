import { transformSync } from '@babel/core';
import { renameSource } from '@alphaname/cli';
import vm from 'node:vm';

/** Renames by both routes, and checks that they choose the same names and report the same things. */
export function renameByBoth(code, { filename = 'input.js', ...options }) {
  const text = renameSource(code, { filename, ...options });
  const syntax = /\.tsx?$/.test(filename) ? ['typescript', 'decorators-legacy'] : [];
  const babel = transformSync(code, {
    filename,
    configFile: false,
    babelrc: false,
    sourceType: options.sourceType ?? 'unambiguous',
    parserOpts: { plugins: [...syntax, ...(filename.endsWith('x') ? ['jsx'] : [])] },
    plugins: [[require('@alphaname/babel-plugin'), withoutKey(options, 'sourceType')]],
  });
  const summary = ({ renames, diagnostics }) => [
    ...renames.map(describeRename), // The plugin sees one file of many, so it cannot know that a requested name matches nothing.
    ...diagnostics.map(({ code }) => code).filter((code) => code !== 'unmatched-rename'),
  ];
  expect(summary(babel.metadata.alphaname)).toEqual(summary(text));
  return { ...text, babelCode: babel.code, changes: text.renames.map(describeRename).join(', ') };
}

export function describeRename({ from, to }) {
  return `${from} -> ${to}`;
}

function withoutKey(object, key) {
  return Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
}

/** What a script passes to `log`, as JSON. */
export function run(code, globals = {}) {
  const logged = [];
  vm.runInNewContext(code, { ...globals, log: (...values) => logged.push(...values) });
  return JSON.stringify(logged);
}
