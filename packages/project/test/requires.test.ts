import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, rename, type Renamed } from './support';

const A = 'export const lambda = 1;';
const PINNED = 'const lambda_ = 1;\nexport { lambda_ as lambda };';
const RENAMED = 'export const lambda_ = 1;';
const HEAD = `import module, { createRequire, createRequire as make } from 'node:module';
  import path from 'node:path'; import { fileURLToPath } from 'node:url'; import load from 'loader';
  const req = createRequire(import.meta.url), here = path.dirname(fileURLToPath(import.meta.url));`;
const FILES: Files = {
  'package.json': '{ "type": "module", "imports": { "#a": "./lib/a.js" } }',
  'lib/package.json': '{ "name": "lib", "type": "module", "main": "a.js" }',
  'lib/a.js': A,
  'other.js': A,
  'node_modules/loader/index.js': 'module.exports = (given) => require(given.file ?? given);',
};

function link(folder: string): void {
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(join(folder, 'lib'), join(folder, 'node_modules/lib'), 'junction');
}

/** Runs the program, where this Node.js can require an ES module. */
function renameWith(main: string, files?: Files): Renamed {
  const name = process.features.require_module ? 'main.js' : 'unrun.js';
  return rename(
    { ...FILES, ...files, [name]: `${HEAD} ${main}` },
    { prepare: link, reports: { 'public-name': 'off' } },
  );
}

test.each([
  "req('#a')",
  "req('./lib/')",
  "createRequire(import.meta.url)('lib')",
  "make(fileURLToPath(import.meta.url))('lib')",
  "module.createRequire(import.meta.url)('lib')",
  "req(path.join(here, 'lib', 'a.js'))",
])('%s is followed', (expression) => {
  const { code, reports } = renameWith(`console.log(${expression}.lambda);`);
  expect(code).toMatchObject({ 'lib/a.js': RENAMED, 'other.js': RENAMED });
  expect(reports).toEqual([]);
});

test.each([
  "(() => { let late; late ??= req; return late('lib'); })()",
  "(typeof require === 'function' ? require : req)('lib')",
  "(() => { const name = './lib/a.js'; return req(name); })()",
  "load(req.resolve('lib'))",
  "load(fileURLToPath(new URL('./lib/a.js', import.meta.url)))",
  "load(new URL('lib/' + 'a'.trim() + '.js', import.meta.url).pathname)",
  "load({ file: path.resolve(here, 'lib/a.js') })",
  'load(`${here}/lib/a.js`)',
])('%s pins its module and no other', (expression) => {
  const { code, reports } = renameWith(`console.log(${expression}.lambda);`);
  expect(code).toMatchObject({ 'lib/a.js': PINNED, 'other.js': RENAMED });
  expect(reports).toEqual([expect.stringContaining('pinned-export')]);
});

test.each<[string, Files?]>([
  ["console.log(req(path.resolve('lib/a.js')).lambda);"],
  ["console.log(['lib'].map(req)[0].lambda);"],
  ["console.log(req.call(null, 'lib').lambda);"],
  ["console.log(createRequire(path.resolve('lib/x'))('./a').lambda);"],
  [
    "import { shared } from './b.js'; console.log(shared('lib').lambda);",
    { 'b.js': "import m from 'node:module'; export const shared = m.createRequire(import.meta.url);" },
  ],
  ["import './lib/test/b.js';", { 'lib/test/b.js': `${HEAD} console.log(Object.keys(req('..')));` }],
  ["import './b.cjs';", { 'b.cjs': "const other = require; console.log(other.call(null, 'lib').lambda);" }],
  ['', { 'b.cjs': "console.log(require.main.require(__dirname + '/lib/a.js').lambda);" }],
])('%s %j pins what it may load', (main, files = {}) => {
  const { code, reports } = renameWith(main, files);
  expect(code['lib/a.js']).toBe(PINNED);
  expect(reports).toContainEqual(expect.stringMatching(/'require'|as a whole/));
});

test.each([
  "console.log(req('./package.json').type, req(path.resolve('package.json')).type, req('node:os').EOL);",
  "console.log(typeof req, req.main, req.resolve('loader').length > 0);",
  'globalThis.require = req;',
  'const require = createRequire(import.meta.url); export { require };',
  "console.log(path.basename(path.join(here, 'lib')), new URL('./lib', import.meta.url).protocol);",
  'console.log(path.basename(fileURLToPath(import.meta.url)));',
])('nothing is pinned by %s', (main) => {
  expect(renameWith(main)).toMatchObject({ code: { 'lib/a.js': RENAMED, 'other.js': RENAMED }, reports: [] });
});

test.each<Files>([{}, { 'dist/a.js': A, '.gitignore': 'dist' }])(
  "the path of a bundler's output pins nothing: %j",
  (dist) => {
    const config = "module.exports = { output: require('node:path').resolve(__dirname, 'dist/a.js') };";
    const { code, reports } = rename({ 'src/a.js': A, 'config.cjs': config, ...dist });
    expect(code['src/a.js']).toBe(RENAMED);
    expect(reports).toEqual([]);
  },
);

test('constants that double a path over and over are not followed to the end', () => {
  const doubling = Array.from({ length: 5000 }, (_, n) => `const a${n + 1} = a${n} + a${n};`).join('\n');
  const { code } = rename({ 'a.js': A, 'b.js': `const a0 = './'; ${doubling} use(require(a5000));` });
  expect(code['a.js']).toBe(PINNED);
});
