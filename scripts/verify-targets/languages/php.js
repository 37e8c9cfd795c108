const { oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

const check = (value, expected) => `if (${value} !== ${expected}) exit(1);`;
const locals = declareThenUse(
  (n, i) => `$${n} = ${i};`,
  (n, i) => check(`$${n}`, i),
);
const container = (keyword) =>
  declareThenUse(
    (n, i) => `${keyword} ${n} { const ZQ = ${i}; }`,
    (n, i) => check(`${n}::ZQ`, i),
  );

/** Those that no build can leave out. */
const EXTENSIONS = 'Core date hash json pcre random Reflection SPL standard';

module.exports = {
  versionCommand: ['php', '--version'],
  debianPackage: 'php-cli',
  extension: 'php',
  header: () => '<?php\n',
  // Without php.ini, so that what this machine has added does not count.
  compile: oneByOne('php', () => ['-n']),
  keywordsSince: new Map([['__PROPERTY__', '8.4']]),
  predefined(folder) {
    const list = (method) => {
      const names = `array_keys((new ReflectionExtension($name))->${method}())`;
      const program = `foreach (explode(' ', '${EXTENSIONS}') as $name) echo implode(' ', ${names}), ' ';`;
      return wordsFrom(folder, ['php', '-n', '-r', program]);
    };
    return { function: list('getFunctions'), class: list('getClasses'), constant: list('getConstants') };
  },
  kinds: {
    variable: (names) => `function zq() {\n${locals(names)}\n}\nzq();`,
    parameter: (names) =>
      each(names, (n, i) => `function zq${i}($${n}) { return $${n}; }\n${check(`zq${i}(1)`, 1)}`),
    constant: declareThenUse(
      (n, i) => `const ${n} = ${i};`,
      (n, i) => check(n, i),
    ),
    function: declareThenUse(
      (n, i) => `function ${n}() { return ${i}; }`,
      (n, i) => check(`${n}()`, i),
    ),
    class: container('class'),
    type: container('interface'),
    module: (names) =>
      each(names, (n, i) => `namespace ${n};\nfunction zq() { return ${i}; }\n${check(`\\${n}\\zq()`, i)}`),
    constructor: (names) =>
      `enum Zq: int {\n${each(names, (n, i) => `case ${n} = ${i};`)}\n}\n${each(names, (n, i) => check(`Zq::${n}->value`, i))}`,
    field: (names) =>
      `class Zq {\n${each(names, (n, i) => `public $${n} = ${i};`)}\n}\n$zq = new Zq();\n${each(names, (n, i) => check(`$zq->${n}`, i))}`,
  },
  scoping: {
    oneScopePerFunction: (outer, inner) =>
      `function f() { $${outer} = 1; if (true) { $${inner} = 2; } return $${outer}; }\n${check('f()', 1)}`,
  },
};
