const { inBatches } = require('../compilers');
const { each } = require('../templates');
const { kinds, members, scoping } = require('./java-family');

const programs = {
  ...kinds,
  // Only there is `await` a keyword.
  variable: (names) => kinds.variable(names).replace('void', 'async void'),
  constant: members(
    (n) => `const int ${n} = 1;`,
    (n) => `zq += ${n};`,
  ),
  module: (names) => each(names, (n, i) => `namespace ${n} { class ZqIn {} } class Zq${i} : ${n}.ZqIn {}`),
};

module.exports = {
  versionCommand: ['mcs', '--version'],
  debianPackage: 'mono-mcs',
  extension: 'cs',
  header: (unit) => `using System;\nnamespace ${unit} {\n`,
  footer: '}',
  compile: inBatches('mcs', ['-target:library', '-codepage:utf8', '-warn:0', '-out:out.dll']),
  // Mono's compiler stops at C# 7, and these came with C# 11 and 14.
  keywordsSince: new Map([
    ['file', '11'],
    ['required', '11'],
    ['scoped', '11'],
    ['extension', '14'],
    ['field', '14'],
  ]),
  accessorKeywords: (name) => `class Zq { int P { get { int ${name} = 1; return ${name}; } } }`,
  methodOfZq: (name) => kinds.function([name]),
  kinds: programs,
  scoping,
};
