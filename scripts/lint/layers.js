// The ESLint configuration that says what each package may import.
const { builtinModules } = require('node:module');
const globals = require('globals');
const { importRule, locate } = require('./imports');
const { findCircle } = require('./circles');

/** Each may import those before it. */
const STACK = ['core', 'scopes', 'text', 'members', 'project', 'cli'];
const upTo = (name) => STACK.slice(0, STACK.indexOf(name) + 1);

const MAY_IMPORT = {
  ...Object.fromEntries(STACK.map((name) => [name, upTo(name)])),
  'babel-plugin': upTo('project'),
  emit: upTo('scopes'),
  'eslint-plugin': upTo('project'),
  playground: upTo('text'),
};

const rules = {
  'one-way': importRule((from, { specifier, workspace, path }) => {
    if (workspace === undefined) return undefined;
    if (workspace !== from.workspace && !MAY_IMPORT[from.workspace]?.includes(workspace))
      return `${from.workspace} may not import ${workspace}. The order is in scripts/lint/layers.js.`;
    if (workspace !== from.workspace && specifier.startsWith('.'))
      return `Import ${path} by the name of its package.`;
    return undefined;
  }),
  'no-circle': importRule((from, { path }) => {
    const circle = path && findCircle(from.path, path);
    return circle && `This import closes a circle: ${circle.map((file) => locate(file).name).join(' -> ')}.`;
  }),
  'no-dependency': importRule(
    (from, { specifier, workspace }) =>
      workspace === undefined && `${from.workspace} has no dependencies, so it cannot import ${specifier}.`,
  ),
  'no-node': importRule(
    (_, { specifier }) =>
      (specifier.startsWith('node:') || builtinModules.includes(specifier)) &&
      `This code also runs in a browser, which has no ${specifier}.`,
  ),
  'one-disk': importRule(
    (_, { specifier }) =>
      /^(node:)?fs\b/.test(specifier) && 'Read through `disk`, and write through change/.',
  ),
  'no-syntax': importRule(
    (_, { name = '' }) =>
      /^scopes\/src\/resolve\/(node|dialect|walker|visitors)\b/.test(name) &&
      'The planner knows no node type. Let the resolver record what it needs.',
  ),
};

// The bundlers for browsers follow a `require` of a fixed name.
const nodeGlobals = Object.keys(globals.node).filter(
  (name) => !(name in globals.browser) && name !== 'require',
);

module.exports = [
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { layers: { rules } },
    rules: { 'layers/one-way': 'error', 'layers/no-circle': 'error' },
  },
  { files: ['packages/{core,scopes}/src/**/*.ts'], rules: { 'layers/no-dependency': 'error' } },
  {
    files: ['packages/{core,scopes,text}/src/**/*.ts'],
    ignores: ['packages/text/src/parse/oxc/**'],
    rules: {
      'layers/no-node': 'error',
      'no-restricted-globals': ['error', { globals: nodeGlobals, checkGlobalObject: true }],
    },
    languageOptions: { globals: globals.node },
  },
  {
    files: ['packages/project/src/**/*.ts'],
    // The disk, and what writes to it or to a pipe.
    ignores: [
      'packages/project/src/{repository/disk.ts,change/**,lint/main.ts,name-map/map-file.ts,run/cache.ts}',
    ],
    rules: { 'layers/one-disk': 'error' },
  },
  { files: ['packages/scopes/src/plan/**/*.ts'], rules: { 'layers/no-syntax': 'error' } },
];
