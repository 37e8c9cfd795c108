const { ensureNewline, indent, join, keyword } = require('alphaname/emit');
const { Expressions, isFunction } = require('./expressions');
const { parameterList } = require('./python');

/** Node gives these a value before the program does, so reading one early must fail rather than give None. */
const PRESET = new Set(['arguments', 'exports', 'module', 'require', '__dirname', '__filename']);

/** Python compiles 20 nested loops in a function and 99 indents. An `elif` takes no indent, but a little stack. */
const [MAX_LOOPS, MAX_LEVELS, ELIF_LEVELS] = [20, 90, 1 / 8];

const line = (...parts) => [parts, ensureNewline];
const suite = (head, lines) => [line(head, ':'), indent(lines.length > 0 ? lines : line(keyword('pass')))];

/** Translates one function, or the top level. Each method gives a list of Python statements. */
class Statements extends Expressions {
  /** A Python function with statements is no expression, so each is defined before the statement that has it. */
  #definitions = [];
  /** The loops around the statement in hand, each with what a `continue` must run first. */
  #loops = [];

  body() {
    const { owner, analysis, context } = this;
    const assigned = owner.params ? analysis.captures(owner).filter((capture) => capture.assigned) : [];
    const lines = assigned.map(({ binding }) =>
      line(keyword(binding.scope.frame === analysis.root ? 'global' : 'nonlocal'), context.nameOf(binding)),
    );
    for (const binding of this.scope.bindings) {
      if (binding.kind === 'var' && !PRESET.has(binding.name))
        lines.push(line(context.nameOf(binding), ' = None'));
    }
    const body = owner.params ? owner.body : owner;
    const statements = Array.isArray(body.body) ? body.body : [{ type: 'ReturnStatement', argument: body }];
    return [...lines, ...this.#block(statements)];
  }

  hoistFunction(node) {
    const own = node.id && this.analysis.bindingOf(node.id);
    const usesOwnName = own && this.analysis.uses(node).values.includes(own);
    const name = usesOwnName
      ? this.context.nameOf(own)
      : this.backEnd.fresh('function', this.owner, 'function');
    this.#definitions.push(this.#function(node, name));
    return name;
  }

  #function(node, name) {
    if (node.async || node.generator) this.refuse(node, 'An async function or a generator');
    // JavaScript makes such a variable anew in each round, and Python does not.
    const loop = this.#loops[0]?.node;
    for (const { binding } of loop ? this.analysis.captures(node) : []) {
      const { kind, node: block } = binding.scope;
      if (kind === 'block' && block.start >= loop.start)
        this.refuse(node, `A closure over the loop's variable '${binding.name}'`);
    }
    const parameters = node.params.map((parameter) => {
      const binding = this.analysis.bindingOf(parameter) ?? this.refuse(parameter, parameter.type);
      return binding.node === parameter
        ? this.context.nameOf(binding)
        : this.refuse(parameter, 'A repeated parameter');
    });
    return suite(
      [keyword('def'), name, '(', parameterList(parameters), ')'],
      this.#nested(node, () => new Statements(this.context, node).body()),
    );
  }

  #block(statements) {
    const isHoisted = (node) => node.type === 'FunctionDeclaration';
    const functions = statements.filter(isHoisted).map((node) => {
      const binding = this.analysis.bindingOf(node.id);
      if (binding.scope !== this.scope && !this.context.strict) this.#refuseLeaking(binding);
      return this.#function(node, this.context.nameOf(binding));
    });
    return [...functions, ...statements.flatMap((node) => (isHoisted(node) ? [] : this.#statement(node)))];
  }

  /** Outside strict mode, a block's function is also a `var`, which hides or overwrites what has its name. */
  #refuseLeaking({ name, node }) {
    const outer = this.analysis.lookUp(this.scope, name);
    if (outer?.scope.frame === this.scope.frame && ['let', 'const', 'parameter'].includes(outer.kind)) return;
    const isOuter = (used) => (outer ? used === outer : used.kind === 'global' && used.name === name);
    if (this.analysis.uses(this.owner).values.some(isOuter))
      this.refuse(node, `Using '${name}' outside its block too`);
  }

  #nested(node, translate, levels = 1) {
    if ((this.context.levels += levels) > MAX_LEVELS) this.refuse(node, 'A statement this deep');
    const lines = translate();
    this.context.levels -= levels;
    return lines;
  }

  #statement(node) {
    const waiting = this.#definitions;
    const definitions = (this.#definitions = []);
    const lines = this.#translate(node);
    this.#definitions = waiting;
    return [...definitions, ...lines];
  }

  #translate(node) {
    switch (node.type) {
      case 'EmptyStatement':
        return [];
      case 'BlockStatement':
        return this.#block(node.body);
      case 'ExpressionStatement':
        return this.#effects(node.expression);
      case 'VariableDeclaration':
        return node.declarations.flatMap((declarator) => this.#declarator(declarator, node.kind));
      case 'ReturnStatement':
        return [line(keyword('return'), node.argument ? [' ', this.expression(node.argument)] : [])];
      case 'IfStatement':
        return this.#nested(node, () => this.#if(node, 'if'));
      case 'WhileStatement':
      case 'ForStatement':
      case 'ForOfStatement':
        return this.#nested(node, () => this.#loop(node));
      case 'BreakStatement':
        return [line(keyword('break'))];
      case 'ContinueStatement':
        return [...this.#loops.at(-1).update, line(keyword('continue'))];
      default:
        return this.refuse(node, node.type);
    }
  }

  #effects(node) {
    if (!node) return [];
    if (node.type === 'VariableDeclaration') return this.#translate(node);
    return (node.type === 'SequenceExpression' ? node.expressions : [node]).map((part) =>
      line(this.effect(part)),
    );
  }

  #declarator({ id, init }, kind) {
    const value = init && !(isFunction(init) && !init.id) ? this.expression(init) : undefined;
    const name = this.#declare(id);
    if (!init) return kind === 'var' ? [] : [line(name, ' = None')];
    return [value ? line(name, ' = ', value) : this.#function(init, name)];
  }

  #declare(id) {
    const binding = this.analysis.bindingOf(id) ?? this.refuse(id, id.type);
    if (binding.kind === 'using') this.refuse(id, 'A using declaration');
    this.context.ready.add(binding);
    return this.context.nameOf(binding);
  }

  #if({ test, consequent, alternate }, word) {
    const first = suite([keyword(word), ' ', this.condition(test)], this.#statement(consequent));
    if (!alternate) return [first];
    if (alternate.type === 'IfStatement')
      return [first, ...this.#nested(alternate, () => this.#if(alternate, 'elif'), ELIF_LEVELS)];
    return [first, suite(keyword('else'), this.#statement(alternate))];
  }

  #loop(node) {
    const loop = { node, update: [] };
    if (this.#loops.push(loop) > MAX_LOOPS) this.refuse(node, `Nesting more than ${MAX_LOOPS} loops`);
    const before = this.#effects(node.init);
    const head = node.left
      ? this.#forOfHead(node)
      : [keyword('while'), ' ', node.test ? this.condition(node.test) : keyword('True')];
    loop.update = this.#effects(node.update);
    const body = [...this.#statement(node.body), ...loop.update];
    this.#loops.pop();
    return [...before, suite(head, body)];
  }

  #forOfHead(node) {
    if (node.await) this.refuse(node, "'for await'");
    const items = this.call('elements', this.expression(node.right));
    const name = node.left.declarations
      ? this.#declare(node.left.declarations[0].id)
      : this.target(node.left);
    return join(' ', [keyword('for'), name, keyword('in'), items]);
  }
}

module.exports = { Statements };
