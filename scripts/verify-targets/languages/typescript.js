const ts = require('typescript');
const { declareThenUse, each } = require('../templates');
const { classes, fields, functions, parameters, variables } = require('./ecmascript');

function compile(files) {
  const options = {
    noEmit: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    noImplicitAny: false,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
  };
  const program = ts.createProgram(files, options);
  const refused = new Map();
  for (const file of files) {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const describe = ({ start, messageText }) =>
      `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    if (errors.length > 0) refused.set(file, errors.map(describe).join('\n'));
  }
  return refused;
}

const classesAsTypes = (names) => `${classes(names)}\n${each(names, (n, i) => `type Zq${i} = ${n};`)}`;

module.exports = {
  compiler: 'tsc',
  version: ts.version,
  extension: 'ts',
  // The checker gives up on a body with thousands of branches.
  namesPerFile: 400,
  header: () => 'export {};\n',
  compile,
  // The types that are keywords, as the parser sees them. The libraries' own types may be shadowed.
  predefined() {
    const { FirstKeyword, LastKeyword } = ts.SyntaxKind;
    const keywords = Array.from({ length: LastKeyword - FirstKeyword + 1 }, (_, index) =>
      ts.tokenToString(FirstKeyword + index),
    );
    const aliased = (word) =>
      ts.createSourceFile('a.ts', `type Zq = ${word};`, ts.ScriptTarget.Latest).statements[0].type;
    return { type: keywords.filter((word) => word && ts.tokenToString(aliased(word).kind) === word) };
  },
  kinds: {
    variable: variables('let'),
    parameter: parameters,
    constant: variables('const'),
    function: functions,
    class: classesAsTypes,
    type: declareThenUse(
      (n, i) => `type ${n} = ${i};`,
      (n, i) => `type Zq${i} = ${n}; const zq${i}: ${n} = ${i};`,
    ),
    constructor: classesAsTypes,
    module: declareThenUse(
      (n) => `namespace ${n} { export const zq = 1; }`,
      (n, i) => `const zq${i} = ${n}.zq;`,
    ),
    field: fields,
  },
};
