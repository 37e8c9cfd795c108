const { oneByOne } = require('../compilers');
const { atFileScope, header, kinds, noRedeclaredParameters } = require('./c-family');

module.exports = {
  versionCommand: ['g++', '-dumpfullversion'],
  debianPackage: 'g++',
  extension: 'cpp',
  header,
  // gcc's own test of NFC wrongly refuses some Arabic and Devanagari sequences.
  compile: oneByOne('g++', () => ['-std=gnu++23', '-fsyntax-only', '-pedantic-errors', '-Wno-normalized']),
  keywordsSince: new Map([['contract_assert', '16']]),
  methodOfZq: (name) => `struct Zq { int ${name}(); };`,
  kinds: {
    ...kinds,
    constructor: atFileScope(
      (n, i) => `enum class Zq${i} { ${n} };`,
      (n, i) => `zq += int(Zq${i}::${n});`,
    ),
    module: atFileScope(
      (n) => `namespace ${n} { int zq; }`,
      (n) => `zq += ${n}::zq;`,
    ),
  },
  scoping: {
    noRedeclaredParameters,
    noRedeclaredLoopVariables: (outer, inner) =>
      `void f() { for (int ${outer} = 0; ${outer} < 1; ${outer}++) { int ${inner} = 2; } }`,
  },
};
