// What the C and C++ programs share.
const { declareThenUse, each } = require('../templates');

const HEADERS = 'assert ctype errno float limits math stdarg stddef stdint stdio stdlib string time';

/** Translated names must compile beside the standard headers. A keyword must be refused without their help. */
function header(unit, { group }) {
  return group === 'names' ? `${each(HEADERS.split(' '), (name) => `#include <${name}.h>`)}\n` : '';
}

const locals = declareThenUse(
  (n) => `int ${n} = 1;`,
  (n) => `zq += ${n};`,
);

/** Declares the names at file scope, and uses them in a function. */
const atFileScope = (declare, use) => (names) =>
  `${each(names, declare)}\nint zq_use(int zq) {\n${each(names, use)}\nreturn zq; }`;

const kinds = {
  variable: (names) => `int zq_use(int zq) {\n${locals(names)}\nreturn zq; }`,
  parameter: (names) => each(names, (n, i) => `int zq${i}(int ${n}) { return ${n}; }`),
  constant: atFileScope(
    (n) => `const int ${n} = 1;`,
    (n) => `zq += ${n};`,
  ),
  function: atFileScope(
    (n) => `int ${n}(void) { return 1; }`,
    (n) => `zq += ${n}();`,
  ),
  class: atFileScope(
    (n) => `typedef struct ${n} { int zq; } ${n};`,
    (n, i) => `${n} zq${i};`,
  ),
  type: atFileScope(
    (n) => `typedef int ${n};`,
    (n, i) => `${n} zq${i};`,
  ),
  field: (names) =>
    `struct zq_fields {\n${each(names, (n) => `int ${n};`)}\n} zq;\nvoid zq_use(void) {\n${each(names, (n) => `zq.${n} = 1;`)}\n}`,
};

const noRedeclaredParameters = (outer, inner) => `int f(int ${outer}) { int ${inner} = 2; return ${inner}; }`;

module.exports = { atFileScope, header, kinds, noRedeclaredParameters };
