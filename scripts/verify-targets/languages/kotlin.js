const { inBatches } = require('../compilers');
const { declareThenUse, each } = require('../templates');

/** Declares the names in the package, and uses them in a function. */
const topLevel = (declare, use) => (names) =>
  `${each(names, declare)}\nfun zqUse() {\n${each(names, (n, i) => `val zq${i} = ${use(n)};`)}\n}`;

const locals = declareThenUse(
  (n) => `var ${n} = 1;`,
  (n) => `${n} = ${n};`,
);

module.exports = {
  versionCommand: ['kotlinc', '-version'],
  debianPackage: 'kotlin',
  extension: 'kt',
  namesPerFile: 200,
  header: (unit) => `package ${unit}\n`,
  compile: inBatches('kotlinc', [
    '-J-Xmx2g',
    '-J-XX:TieredStopAtLevel=1',
    '-J-XX:+UseSerialGC',
    '-nowarn',
    '-d',
    'out.jar',
  ]),
  methods: (names) => `class Zq {\n${each(names, (n) => `fun ${n}() {}`)}\n}`,
  kinds: {
    variable: (names) => `fun zqUse() {\n${locals(names)}\n}`,
    parameter: (names) => each(names, (n, i) => `fun zq${i}(${n}: Int): Int = ${n};`),
    constant: topLevel(
      (n) => `const val ${n} = 1;`,
      (n) => n,
    ),
    function: topLevel(
      (n) => `fun ${n}() {}`,
      (n) => `${n}()`,
    ),
    class: topLevel(
      (n) => `class ${n};`,
      (n) => `${n}()`,
    ),
    type: (names) => each(names, (n, i) => `typealias ${n} = Int;\nfun zq${i}(zq: ${n}) {}`),
    // A file has only one package, so an object stands in for it.
    module: topLevel(
      (n) => `object ${n} { const val zq = 1 }`,
      (n) => `${n}.zq`,
    ),
    constructor: (names) =>
      `enum class Zq { ${names.join(',\n')} }\n${topLevel(
        () => '',
        (n) => `Zq.${n}`,
      )(names)}`,
    field: (names) =>
      `class Zq {\n${each(names, (n) => `@JvmField val ${n} = 1;`)}\n}\n${topLevel(
        () => '',
        (n) => `Zq().${n}`,
      )(names)}`,
  },
};
