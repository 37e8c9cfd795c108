const { parse } = require('@babel/parser');
const { AlphanameError } = require('alphaname/core');
const { BackEnd, comment, identifier, newline, raw, render } = require('alphaname/emit');
const { analyze } = require('alphaname/scopes');
const { lambda, representations, runtime, runtimeNames } = require('./python');
const { Statements } = require('./statements');

/** `rename: false` keeps the source's names, to show what goes wrong without the planner. */
function toPython(source, { filename, rename = true } = {}) {
  const { program } = parseOrRefuse(source, filename);
  // As in a module, a function in a block belongs to that block. `Statements` refuses code that could tell.
  const analysis = analyze(program, { filename, sourceType: 'module' });
  const backEnd = new BackEnd(analysis, {
    target: 'python',
    representations,
    reserved: runtimeNames,
    lambda,
  });
  const nameOf = (binding) => (rename ? backEnd.value(binding) : identifier(binding.name));

  const strict =
    /\.mjs$/.test(filename) || program.directives.some(({ value }) => value.value === 'use strict');
  // `ready` holds each `let` and `const` whose declaration has been passed. `levels` is the depth of nesting.
  const body = new Statements(
    { analysis, backEnd, nameOf, strict, ready: new Set(), levels: 0 },
    program,
  ).body();
  return render([raw(runtime), newline, newline, comment('The program.'), body], { target: 'python' });
}

function parseOrRefuse(source, file) {
  try {
    return parse(source, { sourceType: 'unambiguous', attachComment: false });
  } catch (error) {
    if (error instanceof RangeError) throw new AlphanameError('limit', `${file} is nested too deeply.`);
    if (!error.loc) throw error;
    const location = { file, line: error.loc.line, column: error.loc.column + 1 };
    throw new AlphanameError('syntax', error.message.replace(/ \(\d+:\d+\)$/, ''), { location });
  }
}

module.exports = { toPython };
