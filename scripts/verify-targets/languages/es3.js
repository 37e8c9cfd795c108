const fs = require('node:fs');
const vm = require('node:vm');
const acorn = require('acorn');
const { fields, functions, parameters, variables } = require('./ecmascript');

/** The code must be ES3, and also legal in the strictest place that a later engine has. */
function complaintAbout(file) {
  const text = fs.readFileSync(file, 'utf8');
  try {
    acorn.parse(text, { ecmaVersion: 3, allowReserved: 'never' });
    // These two are legal in ES3, and only strict code objects to them.
    new vm.Script(`'use strict'; async function* f() { ${text.replace(/\b(eval|arguments)\b/g, 'zq_$1')} }`);
    return [];
  } catch (error) {
    return [[file, error.message]];
  }
}

module.exports = {
  compiler: 'acorn',
  version: acorn.version,
  extension: 'js',
  compile: (files) => new Map(files.flatMap(complaintAbout)),
  kinds: {
    variable: variables('var'),
    parameter: parameters,
    constant: variables('var'),
    function: functions,
    class: functions,
    type: functions,
    constructor: functions,
    module: variables('var'),
    field: fields,
  },
};
