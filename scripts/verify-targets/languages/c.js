const { oneByOne, wordsFrom } = require('../compilers');
const { atFileScope, header, kinds, noRedeclaredParameters } = require('./c-family');

const C23 = 'alignas alignof bool constexpr false nullptr static_assert thread_local true typeof_unqual';

module.exports = {
  versionCommand: ['gcc', '-dumpfullversion'],
  debianPackage: 'build-essential',
  extension: 'c',
  header,
  compile: oneByOne('gcc', () => ['-std=gnu2x', '-fsyntax-only']),
  keywordsSince: new Map(C23.split(' ').map((word) => [word, '13'])),
  // The macros of the standard headers, without GNU's additions. One would replace a name of any kind.
  predefined(folder) {
    const files = { 'all.c': header('all', { group: 'names' }) };
    const text = wordsFrom(folder, ['gcc', '-std=c2x', '-dM', '-E', 'all.c'], files).join(' ');
    return { variable: text.match(/(?<=#define )[A-Za-z]\w*/g) };
  },
  kinds: {
    ...kinds,
    constructor: atFileScope(
      (n) => `enum { ${n} };`,
      (n) => `zq += ${n};`,
    ),
    // C has no modules. A struct's tag is the nearest thing.
    module: atFileScope(
      (n) => `struct ${n} { int zq; };`,
      (n, i) => `struct ${n} zq${i};`,
    ),
  },
  scoping: { noRedeclaredParameters },
};
