const { oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

const check = (value, expected) => `raise unless ${value} == ${expected}`;
const values = declareThenUse(
  (n, i) => `${n} = ${i}`,
  (n, i) => check(n, i),
);
const container = (keyword) =>
  declareThenUse(
    (n, i) => `${keyword} ${n}; ZQ = ${i}; end`,
    (n, i) => check(`${n}::ZQ`, i),
  );

module.exports = {
  versionCommand: ['ruby', '--version'],
  debianPackage: 'ruby',
  extension: 'rb',
  compile: oneByOne('ruby', () => ['--disable-gems']),
  predefined(folder) {
    const list = (names) => wordsFrom(folder, ['ruby', '--disable-gems', '-e', `puts ${names}`]);
    return { class: list('Object.constants'), function: list('Kernel.private_instance_methods(false)') };
  },
  kinds: {
    // In a method, a name that is really a constant's cannot be assigned.
    variable: (names) => `def zq\n${values(names)}\nend\nzq`,
    parameter: (names) => each(names, (n, i) => `def zq${i}(${n})\n${n}\nend\n${check(`zq${i}(1)`, 1)}`),
    // And a name that is really a variable's cannot be seen.
    constant: (names) =>
      `${each(names, (n, i) => `${n} = ${i}`)}\ndef zq\n${each(names, (n, i) => check(n, i))}\nend\nzq`,
    function: declareThenUse(
      (n, i) => `def ${n}() ${i} end`,
      (n, i) => check(`${n}()`, i),
    ),
    class: container('class'),
    type: container('class'),
    constructor: container('class'),
    module: container('module'),
    field: (names) =>
      `class Zq\n${each(names, (n, i) => `def ${n}() @${n} = ${i} end`)}\nend\n${each(names, (n, i) => check(`Zq.new.${n}`, i))}`,
  },
  scoping: {
    noShadowingInClosures: (outer, inner) =>
      `def f\n${outer} = 1\n-> { ${inner} = 2 }.call\n${outer}\nend\n${check('f', 1)}`,
    oneScopePerFunction: (outer, inner) =>
      `def f\n${outer} = 1\nif true\n${inner} = 2\nend\n${outer}\nend\n${check('f', 1)}`,
  },
};
