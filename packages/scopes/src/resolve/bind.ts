import { EvalReach } from './direct-eval';
import { Environment } from './environment';
import type { Findings } from './findings';
import { isClosure, Meaning, type Occurrence, pin, type Referent, type Scope } from './model';

/** The innermost closure and `with` statement around a scope. */
interface Surroundings {
  readonly closure: Scope | undefined;
  readonly withStatement: Scope | undefined;
}

/** Numbers the scopes, and joins every occurrence to what it names. */
export function bind(
  program: Scope,
  findings: Findings,
): { scopes: Scope[]; globals: Map<string, Referent> } {
  const environment = new Environment();
  const evalReach = new EvalReach(environment);
  const scopes: Scope[] = [];
  const path: Scope[] = [];
  const surroundings: Surroundings[] = [{ closure: undefined, withStatement: undefined }];

  const leaveUpTo = (parent: Scope | undefined): void => {
    while (path.at(-1) !== parent) {
      const scope = path.pop()!;
      surroundings.pop();
      scope.lastIndex = scopes.length - 1;
      environment.leave(scope);
    }
  };

  const pending = [program];
  for (let scope = pending.pop(); scope; scope = pending.pop()) {
    leaveUpTo(scope.parent);
    const around = surround(surroundings.at(-1)!, scope);
    path.push(scope);
    surroundings.push(around);
    scope.index = scopes.push(scope) - 1;
    environment.enter(scope);

    for (const occurrence of scope.occurrences) join(occurrence, environment, around);
    const evalCall = findings.evals.get(scope);
    if (evalCall) evalReach.pinFrom(scope, evalCall);

    for (let child = scope.children.length - 1; child >= 0; child--) pending.push(scope.children[child]!);
  }
  leaveUpTo(undefined);
  return { scopes, globals: environment.globals };
}

function surround(outer: Surroundings, scope: Scope): Surroundings {
  if (isClosure(scope)) return { closure: scope, withStatement: outer.withStatement };
  return scope.kind === 'with' ? { closure: outer.closure, withStatement: scope } : outer;
}

function join(
  occurrence: Occurrence,
  environment: Environment,
  { closure, withStatement }: Surroundings,
): void {
  const { name, meanings, form } = occurrence;
  const binding = (occurrence.binding = environment.lookUp(name, meanings));
  const referent = binding ?? environment.global(name);

  if (form === 'comment' || form === 'implicit') {
    (referent.mentions ??= []).push(occurrence);
    if (binding && form === 'implicit') pin(binding, 'jsx-factory', occurrence.node);
    return;
  }

  referent.occurrences.push(occurrence);
  if (!binding) return;
  binding.uses |= occurrence.uses;
  if (closure && closure.index > binding.scope.index) binding.captured = true;
  // The object may have a property of this name, and then the name means that.
  if (withStatement && withStatement.index > binding.scope.index && meanings & Meaning.Value) {
    pin(binding, 'with', withStatement.node);
  }
}
