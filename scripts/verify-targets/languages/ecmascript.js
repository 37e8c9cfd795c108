// What the javascript, typescript and es3 programs share.
const { declareThenUse, each } = require('../templates');

const check = (value, expected) => `if (${value} !== ${expected}) throw 1;`;

/** Declares each name in a statement of the given form, then reads it. */
const declaredBy = (statement, read = (n) => n) => declareThenUse(statement, (n, i) => check(read(n), i));

const variables = (keyword) => declaredBy((n, i) => `${keyword} ${n} = ${i};`);
const functions = declaredBy(
  (n, i) => `function ${n}() { return ${i}; }`,
  (n) => `${n}()`,
);
const classes = declaredBy(
  (n, i) => `class ${n} { zq = ${i}; }`,
  (n) => `new ${n}().zq`,
);
const parameters = (names) => each(names, (n) => check(`(function (${n}) { return ${n}; })(1)`, 1));
const fields = (names) =>
  `var zq = {\n${names.map((n, i) => `${n}: ${i}`).join(',\n')}\n};\n${each(names, (n, i) => check(`zq.${n}`, i))}`;

module.exports = { classes, fields, functions, parameters, variables };
