const { oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

const global = declareThenUse(
  (n, i) => `${n} = ${i}`,
  (n, i) => `assert ${n} == ${i}`,
);
const type = declareThenUse(
  (n, i) => `class ${n}: zq = ${i}`,
  (n, i) => `assert ${n}().zq == ${i}`,
);
const local = declareThenUse(
  (n, i) => `    ${n} = ${i}`,
  (n, i) => `    assert ${n} == ${i}`,
);

module.exports = {
  versionCommand: ['python3', '--version'],
  debianPackage: 'python3',
  extension: 'py',
  compile: oneByOne('python3', () => ['-I']),
  predefined: (folder) => ({
    variable: wordsFrom(folder, ['python3', '-I', '-c', 'print(*dir(__builtins__))']),
  }),
  patternSamples: { constructor: ['_x_', '_100_'] },
  kinds: {
    variable: (names) => `def zq():\n${local(names)}\nzq()`,
    parameter: (names) => each(names, (n) => `def zq(${n}): return ${n}\nassert zq(${n}=1) == 1`),
    constant: global,
    function: declareThenUse(
      (n, i) => `def ${n}(): return ${i}`,
      (n, i) => `assert ${n}() == ${i}`,
    ),
    class: type,
    type,
    constructor: (names) =>
      `import enum\nclass Zq(enum.Enum):\n${each(names, (n, i) => `    ${n} = ${i}`)}\n${each(names, (n, i) => `assert Zq.${n} is Zq(${i})`)}`,
    module: (names) => each(names, (n) => `import os as ${n}\nassert ${n}.sep`),
    // Read from outside the class, so that a mangled name shows.
    field: (names) =>
      `class Zq:\n${each(names, (n, i) => `    ${n} = ${i}`)}\n${each(names, (n, i) => `assert Zq.${n} == ${i}`)}`,
  },
  scoping: {
    oneScopePerFunction: (outer, inner) =>
      `def f():\n    ${outer} = 1\n    if True:\n        ${inner} = 2\n    return ${outer}\nassert f() == 1`,
  },
};
