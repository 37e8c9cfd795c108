// A function that is called as `ns.f()` has the namespace object for its `this`.
import {
  type Binding,
  type BindingKind,
  keyOf,
  type Node,
  propertyNameOf,
  Use,
} from '@alphaname/scopes/internal';
import type { Receiver } from './model';
import type { Survey } from './survey';
import { assignedValueOf } from './syntax';

const MAY_HOLD_FUNCTION = new Set<BindingKind>(['function', 'var', 'let', 'const', 'import']);
const PLAIN_FUNCTION = /^Function(Declaration|Expression)$|^ObjectMethod$/;
const NEVER_SEES_THIS =
  /^(ArrowFunctionExpression|Class\w+|(Object|Array|Unary|Binary)Expression|TS\w+Declaration|TSDeclareFunction)$|Literal$/;

/** What a module's functions do with `this`. The methods of classes are left out: theirs is an instance. */
export class Receivers {
  /** The names that are read from it, each with one place. */
  readonly keys = new Map<string, Node>();
  /** Some function uses it in a way that names nothing. */
  usesThisWhole = false;

  constructor(private readonly survey: Survey) {
    for (const use of [...survey.thisUses.values()].flat()) {
      const keys = keysReadBy(survey.parents.get(use));
      for (const [name, key] of keys ?? []) this.keys.set(name, key);
      // A wrapper that hands it on leaves the reading to the function inside.
      if (!keys && !survey.forwarded.has(use)) this.usesThisWhole = true;
    }
  }

  ofBinding(binding: Binding): Receiver | undefined {
    if (!MAY_HOLD_FUNCTION.has(binding.kind)) return undefined;
    const declarations = binding.occurrences.filter(({ uses }) => uses & (Use.Declare | Use.Write));
    const receivers = declarations.map(({ node, uses }) => {
      const value = this.survey.definitions.get(node);
      if (value) return this.of(value);
      // An overload's signature has no body.
      if (uses & Use.Declare && binding.kind === 'function') return undefined;
      return this.of(this.survey.assignments.get(node)?.right);
    });
    return receivers.includes('used') ? 'used' : receivers.find(Boolean);
  }

  /** Without a node, of a value that cannot be seen. */
  of(expression: Node | undefined): Receiver | undefined {
    const value = expression && assignedValueOf(expression);
    const type = value?.type ?? '';
    if (PLAIN_FUNCTION.test(type)) return this.survey.thisUses.has(value!) ? 'used' : undefined;
    if (NEVER_SEES_THIS.test(type)) return undefined;
    return this.usesThisWhole ? 'used' : 'unknown';
  }
}

/** The `a` of `this.a`, `this['a']` or `const { a } = this`. */
function keysReadBy(parent: Node | undefined): [name: string, key: Node][] | undefined {
  if (!parent) return undefined;
  const pattern = parent.type === 'VariableDeclarator' ? parent.id! : undefined;
  const keys = pattern?.properties?.map((property) => [keyOf(property), property.key]) ?? [
    [propertyNameOf(parent), parent.property],
  ];
  return keys.every(([name]) => name !== undefined) ? (keys as [string, Node][]) : undefined;
}
