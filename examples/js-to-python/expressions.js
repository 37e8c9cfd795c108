const { AlphanameError } = require('alphaname/core');
const { breakHint, fill, indent, join, keyword, number, string } = require('alphaname/emit');
const { library, operators } = require('./python');

const NUMERIC = new Set(['-', '*', '/', '%', '**']);
/** Python's parser gives up at 200 open brackets, and one level of ours can open three. */
const MAX_DEPTH = 60;

const isNumber = ({ type, operator }) =>
  type === 'NumericLiteral' || NUMERIC.has(operator) || (type === 'UnaryExpression' && operator === '+');
const isBoolean = ({ type, operator = '', left, right }) =>
  type === 'LogicalExpression'
    ? isBoolean(left) && isBoolean(right)
    : type === 'BooleanLiteral' || /^([<>!]|==)/.test(operator);
const isFunction = ({ type }) => type === 'FunctionExpression' || type === 'ArrowFunctionExpression';
const isProperty = (node, name) =>
  node.type === 'MemberExpression' && !node.computed && node.property.name === name;

const list = (items) => fill('[', indent(join([',', breakHint()], items)), ']');
const assigning = (name, value) => ['(', name, ' := ', value, ')'];

/** Translates the expressions of one function. A subclass supplies `hoistFunction`. */
class Expressions {
  #depth = 0;

  constructor(context, owner) {
    this.context = context;
    this.analysis = context.analysis;
    this.backEnd = context.backEnd;
    this.owner = owner;
    this.scope = this.analysis.scopeOf(owner);
  }

  refuse(node, what) {
    throw new AlphanameError('unsupported', `${what} is not supported.`, {
      location: this.analysis.locate(node),
    });
  }

  call(symbol, ...args) {
    return this.backEnd.call(symbol, args, this.owner);
  }

  expression(node) {
    if (++this.#depth > MAX_DEPTH) this.refuse(node, 'An expression this deep');
    const doc = this.#translate(node);
    this.#depth--;
    return doc;
  }

  /** A Python boolean: there, `[]` is false and NaN is true. */
  condition(node) {
    if (node.type === 'LogicalExpression') {
      return this.call(this.#operator(node), this.condition(node.left), this.condition(node.right));
    }
    return isBoolean(node) ? this.expression(node) : this.call('truthy', this.expression(node));
  }

  /** An expression whose value is not needed, as a Python statement. */
  effect(node) {
    const isAssignment = node.type === 'AssignmentExpression' || node.type === 'UpdateExpression';
    return isAssignment ? this.#assignment(node, false) : this.expression(node);
  }

  /** The name of a variable that is to be assigned. */
  target(node) {
    const binding =
      this.analysis.bindingOf(node) ??
      this.refuse(node, 'Assigning to anything but a declared variable or an array element');
    const isOwnName = binding.scope.node.id === binding.node;
    if (binding.kind === 'const' || isOwnName)
      this.refuse(node, `Assigning to the constant '${binding.name}'`);
    return this.expression(node);
  }

  #translate(node) {
    const referent = this.analysis.referentOf(node);
    if (referent) return this.#reference(node, referent);
    if (isFunction(node)) return this.hoistFunction(node);
    switch (node.type) {
      case 'NumericLiteral':
        if (node.value === Infinity) return this.backEnd.value('Infinity');
        return number(String(node.value).replace(/^\d+$/, '$&.0'));
      case 'StringLiteral':
        // Written apart, the halves of a surrogate pair stay two characters, as in JavaScript.
        return node.value.split(/(?=[\udc00-\udfff])/).map((part) => string(part));
      case 'BooleanLiteral':
        return keyword(node.value ? 'True' : 'False');
      case 'ArrayExpression':
        return list(node.elements.map((item) => this.expression(item ?? this.refuse(node, 'A hole'))));
      case 'SequenceExpression':
        return [list(node.expressions.map((item) => this.expression(item))), '[-1]'];
      case 'MemberExpression':
        if (isProperty(node, 'length')) return this.call('length', this.expression(node.object));
        if (!node.computed) this.refuse(node.property, `The property '${node.property.name}'`);
        return this.call('at', this.expression(node.object), this.expression(node.property));
      case 'CallExpression':
        return this.#callExpression(node);
      case 'UnaryExpression':
        if (node.operator === '!') return this.call('!', this.condition(node.argument));
        if (node.operator === '+') return this.#number(node.argument);
        return this.call(this.#operator(node, `unary ${node.operator}`), this.#number(node.argument));
      case 'BinaryExpression': {
        const side = (operand) =>
          NUMERIC.has(node.operator) ? this.#number(operand) : this.expression(operand);
        return this.call(this.#operator(node), side(node.left), side(node.right));
      }
      case 'LogicalExpression':
        return isBoolean(node) ? this.condition(node) : this.#choice(node);
      case 'ConditionalExpression':
        return this.call(
          '?:',
          this.condition(node.test),
          this.expression(node.consequent),
          this.expression(node.alternate),
        );
      case 'AssignmentExpression':
      case 'UpdateExpression':
        return this.#assignment(node, true);
      default:
        return this.refuse(node, node.type);
    }
  }

  #reference(node, referent) {
    if (referent.kind === 'global') {
      if (!Object.hasOwn(library, referent.path)) this.refuse(node, `The global '${referent.path}'`);
      return this.backEnd.value(referent, node);
    }
    const isLexical = referent.kind === 'let' || referent.kind === 'const';
    if (isLexical && referent.scope.frame === this.scope.frame && !this.context.ready.has(referent)) {
      this.refuse(node, `Using '${referent.name}' before its declaration`);
    }
    return this.context.nameOf(referent);
  }

  #operator(node, symbol = node.operator) {
    return Object.hasOwn(operators, symbol) ? symbol : this.refuse(node, `The operator '${node.operator}'`);
  }

  #number(node) {
    return isNumber(node) ? this.expression(node) : this.call('num', this.expression(node));
  }

  #callExpression(node) {
    const { callee } = node;
    const args = () => node.arguments.map((argument) => this.expression(argument));
    if (isProperty(callee, 'push')) return this.call('push', this.expression(callee.object), ...args());
    const { kind, path } = this.analysis.referentOf(callee) ?? {};
    if (kind !== 'global' || !Object.hasOwn(library, path))
      return this.backEnd.callExpression(this.expression(callee), args());
    // The back end would take a missing argument for partial application.
    if (node.arguments.length < library[path].inline?.length)
      this.refuse(node, `Leaving out an argument of ${path}`);
    return this.backEnd.call(path, args(), node);
  }

  /** `a && b` and `a || b` give one of their operands. */
  #choice(node) {
    const left = this.backEnd.fresh('left', node);
    const test = this.call('truthy', assigning(left, this.expression(node.left)));
    const right = this.expression(node.right);
    return this.#operator(node) === '&&'
      ? this.call('?:', test, right, left)
      : this.call('?:', test, left, right);
  }

  #assignment(node, valueIsUsed) {
    const { read, write } = this.#place(node.left ?? node.argument, node.operator !== '=', valueIsUsed);
    if (node.operator === '=') return write(this.expression(node.right));
    if (node.type === 'AssignmentExpression') {
      const operator = node.operator.slice(0, -1);
      if (operator === '+') return write(this.call('+', read, this.expression(node.right)));
      if (!NUMERIC.has(operator)) this.refuse(node, `The operator '${node.operator}'`);
      return write(this.call(operator, this.call('num', read), this.#number(node.right)));
    }
    const step = (value) => write(this.call(node.operator, value, number('1.0')));
    if (node.prefix || !valueIsUsed) return step(this.call('num', read));
    const old = this.backEnd.fresh('old', node);
    return [list([step(assigning(old, this.call('num', read))), old]), '[1]'];
  }

  /** How to write a variable or an element, and how to read it within the value that is written. */
  #place(node, isRead, valueIsUsed) {
    if (node.type === 'MemberExpression' && node.computed) {
      let parts = [this.expression(node.object), this.expression(node.property)];
      const names = isRead
        ? [this.backEnd.fresh('array', node), this.backEnd.fresh('index', node)]
        : undefined;
      if (names) parts = parts.map((part, index) => assigning(names[index], part));
      return {
        read: names && this.call('at', ...names),
        write: (value) => this.call('put', ...parts, value),
      };
    }
    const name = this.target(node);
    const { kind, scope } = this.analysis.bindingOf(node);
    const mayBeEarly = !isRead && kind === 'let' && scope.frame !== this.scope.frame;
    const write = (value) => {
      const checked = mayBeEarly ? this.call('replacing', value, name) : value;
      return valueIsUsed ? assigning(name, checked) : [name, ' = ', checked];
    };
    return { read: name, write };
  }
}

module.exports = { Expressions, isFunction };
