import { cached, cachedOn } from '../cached';
import { unwrap } from '../resolve/dialect';
import { type Binding, type Resolution, Use } from '../resolve/model';
import type { Node } from '../resolve/node';
import type { NameRule } from './definition';
import { resultsOf, spellingsOf } from './imports';
import { isAmong, plainNamesOf } from './patterns';
import { dottedName, isCall, isMember } from '../resolve/syntax';
import { parentOf } from './syntax';

export function namedBindings(rule: NameRule, resolution: Resolution): Binding[] {
  const { table, bindings, sourceType } = resolution;
  if (rule.only === 'commonjs' && sourceType === 'module') return [];
  if (!hasGlobals(rule, resolution)) return [];
  // Such a rule takes any name, so going by its names would visit every binding of every file.
  if (rule.madeBy) {
    return resultsOf(rule.madeBy, resolution).filter(
      (binding) =>
        isAmong(rule.names, binding.name) && isCovered(binding, { ...rule, madeBy: undefined }, resolution),
    );
  }
  const plain = plainNamesOf(rule.names);
  const ids = plain
    ? Array.from(plain, (name) => table.idOfName(name)).filter((id) => id !== undefined)
    : table.names.flatMap((name, id) => (isAmong(rule.names, name) ? id : []));
  if (ids.length === 0) return [];
  const wanted = new Set(ids);
  return bindings.filter((binding) => wanted.has(binding.nameId) && isCovered(binding, rule, resolution));
}

/** Whether a binding with one of the rule's names meets its other conditions. */
export function isCovered(binding: Binding, rule: NameRule, resolution: Resolution): boolean {
  const { only, usedAs, usedIn, alongside, madeBy, topLevel } = rule;
  if ((topLevel && binding.scope.parent) || !hasGlobals(rule, resolution)) return false;
  if (madeBy && !resultsOf(madeBy, resolution).includes(binding)) return false;
  if (only === 'commonjs' && resolution.sourceType === 'module') return false;
  if (only === 'functions' && (binding.uses & (Use.NameFunction | Use.Construct)) !== +Use.NameFunction)
    return false;
  if (only === 'parameters' && binding.kind !== 'parameter') return false;
  if (only === 'classes' && binding.kind !== 'class') return false;
  if (alongside && !callsNameAmong(resolution)(alongside)) return false;
  const anyUse = (test: (node: Node) => boolean): boolean =>
    binding.occurrences.some(({ node }) => test(node));
  if (usedAs && !anyUse((node) => shapesOf(node, resolution).some((shape) => usedAs.includes(shape))))
    return false;
  if (!usedIn) return true;
  const home = callAround(binding.node, usedIn, resolution);
  return anyUse((node) => (callAround(node, usedIn, resolution) ?? home) !== home);
}

function hasGlobals({ globals }: NameRule, resolution: Resolution): boolean {
  return globals?.some((name) => resolution.globals.has(name)) ?? true;
}

/** A binding that is never called does not count: `useCache` may be a mere flag, which the same run renames. */
const callsNameAmong = cachedOn((resolution: Resolution) =>
  cached((names: NameRule['names']) => {
    const found = new Set(resolution.table.names.filter((name) => isAmong(names, name)));
    const bindings = resolution.bindings.filter(({ name }) => found.has(name));
    const hasGlobal = new Set(bindings.map(({ name }) => name)).size < found.size;
    return (
      hasGlobal || bindings.some((binding) => isCovered(binding, { names, usedAs: ['*()'] }, resolution))
    );
  }),
);

function shapesOf(use: Node, resolution: Resolution): string[] {
  const { name } = use;
  const around = parentOf(resolution, use);
  // In `f(function a() {})`, the function stands for its name.
  const value = around?.type === 'FunctionExpression' && around.id === use ? around : use;
  const parent = parentOf(resolution, value);
  if (isMember(parent) && unwrap(parent.object) === value)
    return [`${name}.*`, dottedName(parent), dottedName(parent).replace(name, '*')];
  if (!isCall(parent)) return [];
  if (unwrap(parent.callee) === value) return [`${name}()`, '*()'];
  return parent.arguments[0] && unwrap(parent.arguments[0]) === value
    ? [name, '*'].map((argument) => `${dottedName(parent.callee)}(${argument})`)
    : [];
}

function callAround(inner: Node, callees: readonly string[], resolution: Resolution): Node | undefined {
  for (let node = parentOf(resolution, inner); node; node = parentOf(resolution, node)) {
    if (isCall(node) && spellingsOf(firstCalleeOf(node), resolution).some((path) => callees.includes(path)))
      return node;
  }
  return undefined;
}

/** `a.b().c()` counts as `a.c()`, since such calls chain. */
function firstCalleeOf({ callee }: Node): string {
  let first = callee;
  while (isMember(first) && isCall(first.object)) first = first.object.callee;
  return first === callee || !isMember(first)
    ? dottedName(callee)
    : `${dottedName(first.object)}.${callee.property.name}`;
}
