const vm = require('node:vm');
const { oneByOne } = require('../compilers');
const { each } = require('../templates');
const { classes, fields, functions, parameters, variables } = require('./ecmascript');

module.exports = {
  compiler: 'node',
  version: process.versions.node,
  extension: 'mjs',
  compile: oneByOne(process.execPath),
  // V8 adds two globals of its own to the language's.
  predefined: () => ({
    variable: vm
      .runInNewContext('Object.getOwnPropertyNames(globalThis)')
      .filter((name) => name !== 'console' && name !== 'WebAssembly'),
  }),
  kinds: {
    variable: variables('let'),
    parameter: parameters,
    constant: variables('const'),
    function: functions,
    class: classes,
    type: classes,
    constructor: classes,
    module: (names) => each(names, (n) => `import * as ${n} from 'node:os';\n${n}.type();`),
    field: fields,
  },
};
