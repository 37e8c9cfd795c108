const { inBatches } = require('../compilers');
const { inClass, kinds, members, scoping } = require('./java-family');

module.exports = {
  versionCommand: ['javac', '-version'],
  debianPackage: 'default-jdk-headless',
  extension: 'java',
  // A method may hold 64 KB of code.
  namesPerFile: 500,
  header: (unit) => `package ${unit};\n`,
  compile: inBatches('javac', ['-encoding', 'UTF-8', '-Xmaxerrs', '100000', '-d', 'out']),
  kinds: {
    ...kinds,
    constant: members(
      (n) => `static final int ${n} = 1;`,
      (n) => `zq += ${n};`,
    ),
    // A file has only one package, so a class of static members stands in for it. A part of a package's name
    // may be any identifier, as a field's name may.
    module: members(
      (n) => `static Zq ${n};`,
      (n) => `${n}.zqUse(zq);`,
    ),
  },
  scoping: {
    ...scoping,
    noShadowingInLambdas: (outer, inner) =>
      inClass(
        `int f() { int ${outer} = 1; java.util.function.IntUnaryOperator g = ${inner} -> ${inner}; return ${outer}; }`,
      ),
  },
};
