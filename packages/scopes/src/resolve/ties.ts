// In a few corners JavaScript makes two variables depend on having the same name. Each such pair becomes one
// binding, so that they are renamed together and nothing between them can take their name.
import type { Findings } from './findings';
import { type Binding, Meaning, type Scope, Use, varScope } from './model';
import type { Declarations } from './scope-tree';

/** `mayBeStrict`: the code was only guessed to be sloppy, so the result must be right if it is not. */
export function tieVariables(declarations: Declarations, findings: Findings, mayBeStrict: boolean): void {
  for (const { binding, scope } of findings.varsNamedAsCatch)
    tieCatchParameters(declarations, binding, scope);
  const hoisted = new Set(findings.blockFunctions.map((binding) => hoist(declarations, binding)));
  for (const scope of findings.functions) tieParameters(declarations, scope, findings.usersOfArguments);
  if (mayBeStrict) for (const binding of hoisted) if (binding) tieToOuter(declarations, binding);
  declarations.sweep();
}

function tieTwin(declarations: Declarations, inner: Binding, outer: Binding): void {
  declarations.tie(inner, outer);
  outer.tiedInner ??= inner;
}

/** `catch (e) { var e = 1 }` declares the function's `e`, but assigns to the catch parameter. */
function tieCatchParameters(declarations: Declarations, variable: Binding, scope: Scope): void {
  for (let around = scope; around !== variable.scope; around = around.parent!) {
    const parameter = declarations.find(around, variable.name);
    if (parameter?.kind === 'catch') tieTwin(declarations, parameter, variable);
  }
}

/**
 * Annex B: a function in a block of sloppy code is also a `var` of its function, unless a lexical declaration
 * or a parameter of its name is in the way. Tied to that `var` or to that obstacle, it hoists after a rename
 * exactly if it did before. Gives the `var`, if the hoist is all that declares it.
 */
function hoist(declarations: Declarations, own: Binding): Binding | undefined {
  const { name, scope } = own;
  if (declarations.find(scope, name) !== own) return undefined;

  const home = varScope(scope);
  const passed = [own];
  for (let around = scope.parent; around?.frame === scope.frame; around = around.parent) {
    const namesake = declarations.find(around, name);
    if (!namesake || !(namesake.meanings & Meaning.Value)) continue;
    if (stopsHoist(namesake, home)) {
      for (const binding of passed) tieTwin(declarations, binding, namesake);
      return undefined;
    }
    if (around !== home) passed.push(namesake);
  }

  const declared = declarations.find(home, name);
  const hoisted = declarations.add(home, 'function', own.declarationRow);
  for (const binding of passed) {
    if (binding.kind === 'catch') tieTwin(declarations, binding, hoisted);
    else declarations.tie(binding, hoisted);
  }
  return declared ? undefined : hoisted;
}

function stopsHoist({ kind, scope }: Binding, home: Scope): boolean {
  if (kind === 'catch') return scope.node.param!.type !== 'Identifier';
  return scope !== home || (kind !== 'var' && kind !== 'function');
}

/** A `var` starts with the value of the parameter of its name. A function replaces it, as `arguments` can tell. */
function tieParameters(declarations: Declarations, scope: Scope, usersOfArguments: ReadonlySet<Scope>): void {
  for (const parameter of scope.bindings) {
    const local = declarations.findById(scope.body!, parameter.nameId);
    if (!local || !(local.meanings & parameter.meanings & Meaning.Value)) continue;
    if (local.uses & Use.Hoist || usersOfArguments.has(scope)) tieTwin(declarations, local, parameter);
  }
}

/** Strict code does not hoist, and its references would go on to the next binding of the name. */
function tieToOuter(declarations: Declarations, hoisted: Binding): void {
  if (declarations.find(hoisted.scope, hoisted.name) !== hoisted) return;
  for (let around = hoisted.scope.parent; around; around = around.parent) {
    const outer = declarations.find(around, hoisted.name);
    if (outer && outer.meanings & Meaning.Value) return declarations.tie(hoisted, outer);
  }
}
