// The last phase of resolving: joins every row that the walk noted to the binding that it names. It visits the
// scopes from the outside in, and keeps the innermost binding of each name at hand.
//
//     let a;                  in the program, `a` is the variable
//     function f(a) {         entering `f` puts the parameter in front of it,
//       return a + b;         so this `a` is the parameter; nothing declares `b`, so it is a global
//     }
//     a;                      leaving `f` brings the variable back
import type { CommentNames } from './comments/comment-names';
import { EvalReach } from './direct-eval';
import { Environment } from './environment';
import type { Findings } from './findings';
import { type Binding, isClosure, Meaning, pin, type Resolution, type Scope } from './model';
import type { Row } from './ids';

export function bind(
  program: Scope,
  findings: Findings,
  commentNames: CommentNames,
): Pick<Resolution, 'scopes' | 'bindings' | 'globals'> {
  const scopes = numberScopes(program);
  const bindings: Binding[] = [];
  const binder = new Binder(program, findings, commentNames);
  for (const scope of scopes) {
    binder.visit(scope);
    for (const binding of scope.bindings) bindings.push(binding);
  }
  return { scopes, bindings, globals: binder.environment.globals };
}

/** Lists each scope before those inside it, so that "inside" is a range of indexes. */
function numberScopes(program: Scope): Scope[] {
  const scopes: Scope[] = [];
  const pending = [program];
  for (let scope = pending.pop(); scope; scope = pending.pop()) {
    scope.index = scopes.push(scope) - 1;
    for (let child = scope.children.length - 1; child >= 0; child--) pending.push(scope.children[child]!);
  }
  for (let index = scopes.length - 1; index >= 0; index--) {
    const scope = scopes[index]!;
    scope.lastIndex = scope.children.at(-1)?.lastIndex ?? index;
  }
  return scopes;
}

class Binder {
  readonly environment: Environment;
  readonly #evalReach: EvalReach;
  #current: Scope | undefined;
  readonly #closures: Scope[] = [];
  readonly #withStatements: Scope[] = [];

  constructor(
    program: Scope,
    private readonly findings: Findings,
    private readonly commentNames: CommentNames,
  ) {
    this.environment = new Environment(program.table, findings.inferConstraints);
    this.#evalReach = new EvalReach(this.environment);
  }

  visit(scope: Scope): void {
    for (let open = this.#current; open !== scope.parent; open = open!.parent) this.#leave(open!);
    this.#enter(scope);

    const { byScope } = scope.table;
    const closure = this.#closures.at(-1);
    const withStatement = this.#withStatements.at(-1);
    for (let at = byScope.start(scope.index), end = byScope.start(scope.index + 1); at < end; at++) {
      this.#join(byScope.rows[at]!, scope, closure, withStatement);
    }

    const { evals } = this.findings;
    if (evals.size > 0 && evals.has(scope)) this.#evalReach.pinFrom(scope, evals.get(scope)!);
  }

  #enter(scope: Scope): void {
    this.#current = scope;
    this.environment.enter(scope);
    if (isClosure(scope)) this.#closures.push(scope);
    else if (scope.kind === 'with') this.#withStatements.push(scope);
  }

  #leave(scope: Scope): void {
    this.environment.leave(scope);
    if (isClosure(scope)) this.#closures.pop();
    else if (scope.kind === 'with') this.#withStatements.pop();
  }

  #join(row: Row, scope: Scope, closure: Scope | undefined, withStatement: Scope | undefined): void {
    const { table } = scope;
    const nameId = table.nameId(row);
    const meanings = table.meanings(row);
    const binding =
      table.form(row) === 'comment'
        ? this.commentNames.lookUp(row, scope, this.environment)
        : this.environment.lookUp(nameId, meanings);
    table.setReferent(row, binding ?? this.environment.global(nameId));
    if (!binding) return;

    if (table.isIndirect(row)) {
      if (table.form(row) === 'implicit') pin(binding, 'jsx-factory', table.node(row));
      return;
    }
    binding.uses |= table.uses(row);
    if (closure && closure.index > binding.scope.index) binding.captured = true;
    // The object may have a property of this name, and then the name means that.
    if (withStatement && withStatement.index > binding.scope.index && meanings & Meaning.Value) {
      pin(binding, 'with', withStatement.node);
    }
  }
}
