// The libraries on which `--naming eslint` is measured, for the benchmark and for the tests.
const fs = require('node:fs');
const path = require('node:path');
const { copyLibrary } = require('./members-libraries.cjs');

const ESLINT = path.join(__dirname, '../../node_modules/eslint/bin/eslint.js');

/** Each of the three has other habits: `IAtom`, `T`, `value_`, `_parentage`, `const enum` members in PascalCase. */
const STRICT = [
  {
    selector: 'default',
    format: ['strictCamelCase'],
    leadingUnderscore: 'forbid',
    trailingUnderscore: 'forbid',
  },
  { selector: 'variable', modifiers: ['const', 'global'], format: ['UPPER_CASE'] },
  { selector: 'parameter', modifiers: ['unused'], format: ['strictCamelCase'], leadingUnderscore: 'require' },
  {
    selector: 'memberLike',
    modifiers: ['private'],
    format: ['strictCamelCase'],
    leadingUnderscore: 'require',
  },
  // No rename makes an identifier of `404` or `'Content-Type'`.
  { selector: ['property', 'method'], modifiers: ['requiresQuotes'], format: null },
  { selector: 'enumMember', format: ['UPPER_CASE'] },
  { selector: 'typeLike', format: ['StrictPascalCase'] },
  { selector: 'interface', format: ['StrictPascalCase'], custom: { regex: '^I[A-Z]', match: false } },
  { selector: 'typeParameter', format: ['StrictPascalCase'], prefix: ['T'] },
];

/** Makes a project with an ESLint config, which finds its packages in ours. */
function copyLinted(library, folder, entries = STRICT) {
  copyLibrary(library, folder);
  fs.symlinkSync(path.join(__dirname, '../../node_modules'), path.join(folder, 'node_modules'), 'junction');
  const rules = {
    '@typescript-eslint/naming-convention': ['error', ...entries],
    '@typescript-eslint/no-shadow': 'error',
  };
  fs.writeFileSync(
    path.join(folder, 'eslint.config.mjs'),
    `import tseslint from 'typescript-eslint';
export default [{ ...tseslint.configs.base, files: ['src/**/*.ts'], rules: ${JSON.stringify(rules)} }];\n`,
  );
  return folder;
}

module.exports = { copyLinted, ESLINT };
