// Uses that no import spells out: each program breaks if `lambda` changes.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, rename } from './support';

const A = 'exports.lambda = 1;';
const FILES: Files = {
  'package.json': '{ "name": "app" }',
  'lib/a.js': A,
  'lib/other.js': A,
  'node_modules/loader/index.js': `
    const fs = require('node:fs'), path = require('node:path');
    exports.load = (given) => require(fs.existsSync(given.file ?? given) && given !== 'tool' ? path.resolve(given.file ?? given) : given).lambda;
    exports.fromConfig = () => exports.load(JSON.parse(fs.readFileSync('.loaderrc.json', 'utf8')));
    exports.read = function () { return this.lambda; };
    exports.make = () => exports.read;`,
};
const LOADER = "const loader = require('loader');";

test.each<[string, Files?]>([
  ["const page = (name) => require(`./pages/${name}.js`); console.log(page('../lib/a').lambda);"],
  [
    "console.log(require('./b')('../lib/a').lambda);",
    { 'b.js': "module.exports = (name) => require('./pages/' + name);" },
  ],
  [`${LOADER} console.log(loader.load('lib/a.js'));`],
  [`${LOADER} console.log(loader.load({ file: './lib/a.js' }));`],
  [`${LOADER} console.log(loader.fromConfig());`, { '.loaderrc.json': '{ "file": "lib/a.js" }' }],
  ["console.log(['./lib/a'].map(require)[0].lambda);"],
  ["const names = ['./lib/a']; console.log(names.map(require)[0].lambda);"],
  ["console.log(require('./lib/a').f());", { 'lib/a.js': `${A} exports.f = require('loader').read;` }],
  ["console.log(require('./lib/a').f());", { 'lib/a.js': `${A} ${LOADER} exports.f = loader.make();` }],
  [
    "console.log(require('./lib/a').f());",
    { 'lib/a.js': `${A} class C { m() { return this.lambda; } } exports.f = C.prototype.m;` },
  ],
  [
    "console.log(require('./lib/a').f());",
    {
      'lib/a.js': `${A} exports.f = require('./b').make();`,
      'lib/b.js': 'exports.make = () => function () { const self = this; return self.lambda; };',
    },
  ],
])('%s %j pins that module alone', (main, files = {}) => {
  const { code, reports } = rename({ ...FILES, ...files, 'main.js': main });
  expect(code['lib/other.js']).toBe('exports.lambda_ = 1;');
  expect(reports).toEqual([expect.stringContaining("pinned-export: 'lambda' is a keyword")]);
});

test('a require that is passed to a function may load any module', () => {
  const { reports } = rename({
    ...FILES,
    'main.js': "console.log(['a'].map((name) => './lib/' + name).map(require)[0].lambda);",
  });
  expect(reports).toHaveLength(2);
});

test('a loader may be given the name of a package', () => {
  const files = {
    'tool/package.json': '{ "name": "tool", "main": "a.js" }',
    'tool/a.js': A,
    'main.js': `${LOADER} console.log(loader.load('tool'));`,
  };
  const prepare = (folder: string): void => {
    mkdirSync(join(folder, 'node_modules'), { recursive: true });
    symlinkSync(join(folder, 'tool'), join(folder, 'node_modules/tool'), 'junction');
  };
  expect(rename({ ...FILES, ...files }, { prepare }).code).toMatchObject({
    'tool/a.js': A,
    'lib/a.js': 'exports.lambda_ = 1;',
  });
});

test.each([
  `${LOADER} console.log(loader.load(require('node:path').join(__dirname, 'dist', 'a'.trim() + '.js')));`,
  "console.log(require('./dist/' + 'a'.trim()).lambda);",
])('%s pins the sources of the next build', (main) => {
  expect(rename({ ...FILES, '.gitignore': 'dist', 'dist/a.js': A, 'main.js': main }).code['lib/a.js']).toBe(
    A,
  );
});

test.each<Files>([
  { '.babelrc': '{ "plugins": [["transform-react-jsx", { "pragma": "R.makeNode" }]] }' },
  { 'vite.config.js': "export default { esbuild: { jsxFactory: 'R.makeNode' } };" },
  { 'package.json': '{ "scripts": { "build": "esbuild src/view.jsx --jsx-factory=R.makeNode" } }' },
])('the JSX factory of %j stays', (config) => {
  const files = {
    'src/r.js': 'export const makeNode = 1, otherName = 2;',
    'src/view.jsx': "import * as R from './r.js'; <p />;",
  };
  const { code } = rename({ ...files, ...config }, { style: 'idiomatic' });
  expect(code['src/r.js']).toContain('export { make_node as makeNode, other_name }');
  expect(code['src/view.jsx']).toBe(files['src/view.jsx']);
});

test.each<[string, Files?]>([
  ["(function (require) { console.log(require('node:os').EOL); })(require);"],
  ["['node:os'].forEach(require);"],
  ["const { promisify } = require('node:util'); exports.f = promisify(setTimeout); exports.f(0);"],
  [
    '',
    {
      'package.json': '{ "scripts": { "start": "node lib/a.js" }, "files": ["lib/a.js"] }',
      'tsconfig.json': '{ "files": ["lib/a.js"] }',
    },
  ],
  ["console.log(require('./pages/' + 'a'.trim()).lambda);", { 'pages/a.js': A }],
])('%s %j pins nothing in lib', (main, files = {}) => {
  expect(rename({ ...FILES, ...files, 'main.js': main }).code['lib/a.js']).toBe('exports.lambda_ = 1;');
});
