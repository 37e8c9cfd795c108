// Reads and runs the tests of a tc39/test262 checkout.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import vm from 'node:vm';

const FOLDERS = ['test/language', 'test/annexB/language'];

export function listTests(checkout) {
  return FOLDERS.flatMap((folder) =>
    readdirSync(join(checkout, folder), { recursive: true })
      .filter((name) => name.endsWith('.js') && !name.includes('_FIXTURE'))
      .map((name) => `${folder}/${name.replaceAll(sep, '/')}`),
  ).sort();
}

/** The test wrapped in a function, so that its top-level names are no globals. Nothing, if it cannot be wrapped. */
export function readTest(checkout, path, { strict }) {
  const text = readFileSync(join(checkout, path), 'utf8');
  const [header = '', metadata = ''] = /\/\*---([^]*?)---\*\//.exec(text) ?? [];
  const flags = listIn(metadata, 'flags');
  if (/^\s*negative:/m.test(metadata) || flags.includes('module') || flags.includes('raw')) return undefined;
  if (strict && flags.includes('noStrict')) return undefined;

  const isAsync = flags.includes('async');
  const directive = strict || flags.includes('onlyStrict') ? "'use strict';" : '';
  const includes = [
    'assert.js',
    'sta.js',
    ...(isAsync ? ['doneprintHandle.js'] : []),
    ...listIn(metadata, 'includes'),
  ];
  return {
    code: `(function () {${directive}\n${text}\n}).call(this);`,
    statements: text.replace(header, '').replace(/^\s*\/\/.*$/gm, ''),
    harness: includes.map((name) => harnessScript(checkout, name)),
    isAsync,
  };
}

/** Runs code in a fresh context with the test's harness. Gives the failure, or nothing if it passes. */
export function failureOf(code, { harness, isAsync }) {
  const printed = [];
  const context = vm.createContext(
    { print: (line) => printed.push(line) },
    { microtaskMode: 'afterEvaluate' },
  );
  try {
    for (const script of harness) script.runInContext(context);
    vm.runInContext(code, context, { timeout: 60_000 });
  } catch (error) {
    return `threw ${error?.message}`;
  }
  return !isAsync || printed.includes('Test262:AsyncTestComplete')
    ? undefined
    : (printed[0] ?? 'never finished');
}

function listIn(metadata, key) {
  const [, inline, lines] =
    new RegExp(`^\\s*${key}:\\s*(?:\\[([^\\]]*)\\]|((?:\\s*- .*)+))`, 'm').exec(metadata) ?? [];
  return (inline?.split(',') ?? lines?.split('- ') ?? []).map((item) => item.trim()).filter(Boolean);
}

const harnessScripts = new Map();

function harnessScript(checkout, name) {
  if (!harnessScripts.has(name)) {
    harnessScripts.set(name, new vm.Script(readFileSync(join(checkout, 'harness', name), 'utf8')));
  }
  return harnessScripts.get(name);
}
