// How JavaScript's library and operators are written in Python.
const { readFileSync } = require('node:fs');
const { apply, join, keyword, number, operand, Representations } = require('alphaname/emit');

const runtime = readFileSync(require.resolve('./runtime.py'), 'utf8');
const runtimeNames = ['_extra', ...runtime.match(/(?<=^def |^import )\w+|^\w+(?= =)/gm)];

const [CONDITIONAL, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN] = [1, 2, 3, 4, 5, 6, 7, 8];

/** The only globals that a program may use. */
const library = {
  'console.log': { name: 'log' },
  'Math.max': { name: 'maximum' },
  'Math.min': { name: 'minimum' },
  'Math.pow': { inline: (base, exponent) => apply('power', apply('num', base), apply('num', exponent)) },
  undefined: { name: 'None' },
  NaN: { name: 'math.nan' },
  Infinity: { name: 'math.inf' },
};

const ordering = (sign) => ({
  inline: (left, right) => [apply('compare', left, right), ` ${sign} `, number(0)],
  precedence: COMPARISON,
});

/** A symbol is any string, so operators can be symbols too. */
const operators = {
  '+': { name: 'add' },
  '-': { infix: '-', precedence: SUM },
  '*': { infix: '*', precedence: PRODUCT },
  '/': { name: 'divide' },
  '%': { name: 'remainder' },
  '**': { name: 'power' },
  '++': { infix: '+', precedence: SUM },
  '--': { infix: '-', precedence: SUM },
  'unary -': { prefix: '-', precedence: SIGN },
  '<': ordering('<'),
  '<=': ordering('<='),
  '>': ordering('>'),
  '>=': ordering('>='),
  '===': { name: 'same' },
  '==': { name: 'alike' },
  '!==': { inline: (left, right) => apply('!', apply('===', left, right)) },
  '!=': { inline: (left, right) => apply('!', apply('==', left, right)) },
  '!': { prefix: 'not', precedence: NOT },
  '&&': { infix: 'and', precedence: AND },
  '||': { infix: 'or', precedence: OR },
  '?:': {
    inline: (test, yes, no) =>
      join(' ', [yes, keyword('if'), test, keyword('else'), operand(no, CONDITIONAL)]),
    precedence: CONDITIONAL,
    lazy: true,
  },
};

const representations = new Representations();
for (const [symbol, representation] of Object.entries({ ...library, ...operators })) {
  representations.declare('python', symbol, representation);
}

/** JavaScript allows too few arguments, and too many. */
const parameterList = (names) => join(', ', [...names.map((name) => [name, '=None']), '*_extra']);
const lambda = (parameters, body) => [keyword('lambda'), ' ', parameterList(parameters), ': ', body];

module.exports = { lambda, library, operators, parameterList, representations, runtime, runtimeNames };
