// What the Java and C# programs share.
const { declareThenUse, each } = require('../templates');

const inClass = (members) => `class Zq {\n${members}\n}`;

/** Declares the names as members of a class, and uses them in one of its methods. */
const members = (declare, use) => (names) =>
  inClass(`${each(names, declare)}\nvoid zqUse(int zq) {\n${each(names, use)}\n}`);

const locals = declareThenUse(
  (n) => `int ${n} = 1;`,
  (n) => `${n} = zq + ${n};`,
);

const kinds = {
  variable: (names) => inClass(`void zqUse(int zq) {\n${locals(names)}\n}`),
  parameter: (names) => inClass(each(names, (n, i) => `int zq${i}(int ${n}) { return ${n}; }`)),
  function: members(
    (n) => `int ${n}() { return 1; }`,
    (n) => `zq += ${n}();`,
  ),
  class: members(
    (n) => `class ${n} {}`,
    (n, i) => `${n} zq${i} = new ${n}();`,
  ),
  type: members(
    (n) => `interface ${n} {}`,
    (n, i) => `${n} zq${i} = null;`,
  ),
  constructor: (names) =>
    `enum ZqEnum { ${names.join(',\n')} }\n${members(
      () => '',
      (n, i) => `ZqEnum zq${i} = ZqEnum.${n};`,
    )(names)}`,
  field: members(
    (n) => `int ${n};`,
    (n) => `this.${n} = zq;`,
  ),
};

const scoping = {
  noShadowedLocals: (outer, inner) =>
    inClass(`int f() { int ${outer} = 1; { int ${inner} = 2; } return ${outer}; }`),
  noRedeclaredParameters: (outer, inner) =>
    inClass(`int f(int ${outer}) { int ${inner} = 2; return ${inner}; }`),
  noRedeclaredLoopVariables: (outer, inner) =>
    inClass(`void f() { for (int ${outer} = 0; ${outer} < 1; ${outer}++) { int ${inner} = 2; } }`),
};

module.exports = { inClass, kinds, members, scoping };
