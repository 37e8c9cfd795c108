const { oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

const use = (value) => `let (_ : int) = ${value}`;

module.exports = {
  versionCommand: ['ocamlc', '-version'],
  debianPackage: 'ocaml-nox',
  extension: 'ml',
  namesPerFile: 1000,
  compile: oneByOne('ocamlc', () => ['-w', '-a', '-stop-after', 'typing', '-c']),
  keywordsSince: new Map([['effect', '5.3']]),
  predefined(folder) {
    const signature = wordsFrom(folder, ['ocamlc', '-w', '-a', '-i', 'all.ml'], {
      'all.ml': 'include Stdlib',
    }).join(' ');
    const after = (words) => signature.match(new RegExp(`(?<=(?:^| )(?:${words}) )\\w+`, 'g')) ?? [];
    return {
      function: after('val|external'),
      type: after("type(?: '\\w+| \\([^)]*\\))?"),
      module: after('module'),
      constructor: after('exception'),
    };
  },
  kinds: {
    variable: (names) =>
      `let zq () =\n${declareThenUse(
        (n) => `let ${n} = 1 in`,
        (n) => `${use(n)} in`,
      )(names)}\n()`,
    parameter: (names) => each(names, (n) => `let zq (${n} : int) = ${n} + 1`),
    constant: declareThenUse((n) => `let ${n} = 1`, use),
    function: declareThenUse(
      (n) => `let ${n} () = 1`,
      (n) => use(`${n} ()`),
    ),
    class: declareThenUse(
      (n) => `class ${n} = object method zq = 1 end`,
      (n) => use(`(new ${n})#zq`),
    ),
    type: declareThenUse(
      (n) => `type ${n} = int`,
      (n) => use(`(1 : ${n})`),
    ),
    module: declareThenUse(
      (n) => `module ${n} = struct let zq = 1 end`,
      (n) => use(`${n}.zq`),
    ),
    constructor: (names) =>
      `type zq =\n${each(names, (n) => `| ${n}`)}\n${each(names, (n) => `let (_ : zq) = ${n}`)}`,
    field: (names) => each(names, (n, i) => `type zq${i} = { ${n} : int }\n${use(`{ ${n} = 1 }.${n}`)}`),
  },
};
