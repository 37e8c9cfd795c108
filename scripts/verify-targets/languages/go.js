const { oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

/** Declares the names in the package, and uses them in a function. */
const inPackage = (declare, use) => (names) =>
  `${each(names, declare)}\nfunc zqUse(zq int) {\n${each(names, use)}\n}`;

const locals = declareThenUse(
  (n) => `${n} := 1`,
  (n) => `zq += ${n}`,
);
const constant = inPackage(
  (n) => `const ${n} = 1`,
  (n) => `zq += ${n}`,
);

const UNIVERSE = `package main
import "go/types"
func main() { for _, name := range types.Universe.Names() { println(name) } }`;

module.exports = {
  versionCommand: ['go', 'version'],
  debianPackage: 'golang-go',
  extension: 'go',
  header: () => 'package main\n',
  footer: 'func main() {}\n',
  compile: oneByOne('go', () => ['tool', 'compile', '-p', 'main', '-N', '-l']),
  topLevelKeywords: (name) => `var ${name} = 1`,
  predefined: (folder) => ({
    variable: wordsFrom(folder, ['go', 'run', 'universe.go'], { 'universe.go': UNIVERSE }),
  }),
  kinds: {
    variable: (names) => `func zqUse(zq int) {\n${locals(names)}\n}`,
    parameter: (names) => each(names, (n, i) => `func zq${i}(${n} int) int { return ${n} }`),
    constant,
    constructor: constant,
    function: inPackage(
      (n) => `func ${n}() {}`,
      (n) => `${n}()`,
    ),
    class: inPackage(
      (n) => `type ${n} struct{}`,
      (n) => `_ = ${n}{}`,
    ),
    type: inPackage(
      (n) => `type ${n} = int`,
      (n) => `var _ ${n} = zq`,
    ),
    module: inPackage(
      (n) => `import ${n} "unsafe"`,
      (n) => `_ = ${n}.Sizeof(zq)`,
    ),
    field: (names) =>
      `type Zq struct {\n${each(names, (n) => `${n} int`)}\n}\nfunc zqUse(zq *Zq) {\n${each(names, (n) => `zq.${n} = 1`)}\n}`,
  },
  scoping: {
    noRedeclaredParameters: (outer, inner) => `func f(${outer} int) int { ${inner} := 2; return ${inner} }`,
  },
};
