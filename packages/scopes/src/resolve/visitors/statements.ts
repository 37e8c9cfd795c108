import { caseStatementsOf, statementsOf } from '../dialect';
import { type BindingKind, pin, type Scope, type ScopeKind } from '../model';
import type { Child, Node } from '../node';
import { openScope } from '../scope-tree';
import { skip, type Visitor, type Visitors, type Walker } from '../walker';
import { visitPattern } from './patterns';

const visitArgument: Visitor = (walker, node, scope) => walker.visit(node.argument, scope);

const visitForEach: Visitor = (walker, node, outer) => {
  // The subject is inside the loop's scope: `for (let a of a)` reads the new `a`, and throws.
  const scope = openLoop(node, node.left, outer);
  if (node.left.type === 'VariableDeclaration') walker.visit(node.left, scope);
  else visitPattern(walker, node.left, scope, 'assignment');
  walker.visit(node.right, scope);
  walker.visit(node.body, scope);
};

export const statementVisitors: Visitors = {
  ExpressionStatement(walker, { expression }, scope) {
    const first = nameBeforeWord(expression);
    if (first) walker.findings.namesBesideWords.add(first);
    walker.visit(expression, scope);
  },
  ReturnStatement: visitArgument,
  ThrowStatement: visitArgument,

  // Labels are not bindings.
  LabeledStatement: (walker, node, scope) => walker.visit(node.body, scope),
  BreakStatement: skip,
  ContinueStatement: skip,

  VariableDeclaration(walker, node, scope) {
    if (!node.declare) return visitDeclarators(walker, node, scope);
    for (const binding of walker.declaredBy(scope, () => visitDeclarators(walker, node, scope)))
      pin(binding, 'ambient');
  },

  BlockStatement(walker, node, outer) {
    const statements = statementsOf(node);
    const scope = statements.some(declaresLexically) ? openScope(blockKind(node, outer), node, outer) : outer;
    walker.visitAll(statements, scope);
  },

  IfStatement(walker, node, scope) {
    walker.visit(node.test, scope);
    visitBranch(walker, node.consequent, scope);
    visitBranch(walker, node.alternate, scope);
  },

  SwitchStatement(walker, node, outer) {
    walker.visit(node.discriminant, outer);
    const declares = node.cases.some((switchCase) => caseStatementsOf(switchCase).some(declaresLexically));
    const scope = declares ? openScope('block', node, outer) : outer;
    for (const switchCase of node.cases) {
      walker.visit(switchCase.test, scope);
      walker.visitAll(caseStatementsOf(switchCase), scope);
    }
  },

  ForStatement(walker, node, outer) {
    const scope = openLoop(node, node.init, outer);
    walker.visit(node.init, scope);
    walker.visit(node.test, scope);
    walker.visit(node.update, scope);
    walker.visit(node.body, scope);
  },
  ForInStatement: visitForEach,
  ForOfStatement: visitForEach,

  CatchClause(walker, node, outer) {
    const { param } = node;
    if (!param) return walker.visit(node.body, outer);
    const scope = openScope('catch', node, outer);
    if (param.type === 'Identifier') walker.findings.catchNames.add(param.name);
    visitPattern(walker, param, scope, 'catch');
    walker.visit(node.body, scope);
  },

  WithStatement(walker, node, scope) {
    walker.visit(node.object, scope);
    walker.visit(node.body, openScope('with', node, scope));
  },
};

/** The `a` of `a as T`, `a satisfies T`, `a in b` or a lone `a`, if the expression starts so. */
function nameBeforeWord(expression: Node): Node | undefined {
  let node = expression;
  let isBeforeWord = true;
  while (node.type !== 'Identifier') {
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
      isBeforeWord = true;
      node = node.expression;
    } else if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
      isBeforeWord = node.operator === 'in' || node.operator === 'instanceof';
      node = node.left;
    } else {
      return undefined;
    }
  }
  return isBeforeWord ? node : undefined;
}

function visitDeclarators(walker: Walker, { kind, declarations }: Node, scope: Scope): void {
  const role = (kind === 'await using' ? 'using' : kind) as BindingKind;
  for (const { id, init } of declarations) {
    visitPattern(walker, id!, scope, role, init);
    walker.visit(init, scope);
    if (init && isTypeLike(init)) walker.findings.typeLikePatterns.push(id!);
  }
}

/** A class, a function, or `require('a')` with or without members. */
function isTypeLike(value: Node): boolean {
  while (value.type === 'MemberExpression') value = value.object;
  const { type } = value;
  return type === 'CallExpression'
    ? value.callee.name === 'require'
    : type === 'ClassExpression' || type === 'FunctionExpression';
}

function declaresLexically(statement: Node): boolean {
  while (statement.type === 'LabeledStatement') statement = statement.body;
  if (statement.type === 'VariableDeclaration') return statement.kind !== 'var';
  return statement.type !== 'ExpressionStatement' && !statement.type.endsWith('Statement');
}

function blockKind(block: Node, outer: Scope): ScopeKind {
  if (outer.kind === 'catch' && outer.node.body === block) return 'body';
  if (outer.kind === 'loop' && outer.node.body === block) return 'loop-body';
  return 'block';
}

function openLoop(loop: Node, head: Child, outer: Scope): Scope {
  return head?.type === 'VariableDeclaration' && head.kind !== 'var' ? openScope('loop', loop, outer) : outer;
}

/** Sloppy code may write `if (a) function f() {}`, which acts as if it had braces. */
function visitBranch(walker: Walker, branch: Child, scope: Scope): void {
  walker.visit(branch, branch?.type === 'FunctionDeclaration' ? openScope('block', branch, scope) : scope);
}
