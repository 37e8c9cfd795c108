const { oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

const check = (value, expected) => `assert(${value} == ${expected})`;
const table = declareThenUse(
  (n, i) => `local ${n} = { zq = ${i} }`,
  (n, i) => check(`${n}.zq`, i),
);

module.exports = {
  versionCommand: ['lua5.4', '-v'],
  debianPackage: 'lua5.4',
  extension: 'lua',
  // A function may have 200 locals.
  namesPerFile: 190,
  compile: oneByOne('lua5.4'),
  predefined: (folder) => ({
    variable: wordsFrom(folder, ['lua5.4', '-e', 'for name in pairs(_G) do print(name) end']),
  }),
  kinds: {
    variable: declareThenUse((n, i) => `local ${n} = ${i}`, check),
    parameter: (names) => each(names, (n) => check(`(function (${n}) return ${n} end)(1)`, 1)),
    constant: declareThenUse((n, i) => `local ${n} <const> = ${i}`, check),
    function: declareThenUse(
      (n, i) => `function ${n}() return ${i} end`,
      (n, i) => check(`${n}()`, i),
    ),
    class: table,
    type: table,
    constructor: table,
    module: table,
    field: (names) =>
      `local zq = {\n${each(names, (n, i) => `${n} = ${i},`)}\n}\n${each(names, (n, i) => check(`zq.${n}`, i))}`,
  },
};
