// TypeScript's checker mostly takes `a["b"]` for `a.b`. These are the places where it needs the dots.
import { functionOf, returnTypeOf, unwrap } from './dialect';
import type { Node } from './node';
import { dottedName, isCall, isMember } from './syntax';

export interface DotsNeed {
  /** Why the name cannot be a string. */
  readonly obstacle?: string;
  /** The `b` of the statement `a.b();` that the name is part of. Another file may declare it an assertion. */
  readonly callee?: string;
}

export const IN_ASSERTION = { obstacle: 'TypeScript follows the call of an assertion only through dots' };
const MAY_ASSERT = { obstacle: 'this may call an assertion, which TypeScript follows only through dots' };
const IN_KEY = { obstacle: 'TypeScript follows a computed key only through dots' };
const IN_SYMBOL = { obstacle: "only 'Symbol.for' with a dot gives a unique symbol" };

const OBJECT_MEMBER = /^(Property|ObjectProperty|ObjectMethod)$/;

export class TypedDots {
  readonly #assertions: ReadonlySet<string>;
  readonly #modules: ReadonlySet<string>;

  constructor(nodes: readonly Node[]) {
    this.#assertions = new Set(nodes.flatMap(assertionNameOf));
    this.#modules = new Set(
      nodes.flatMap(({ type, local }) => (type === 'ImportNamespaceSpecifier' ? local.name : [])),
    );
  }

  /** The dotted names directly in a node that the checker cares about. */
  *in(node: Node): Iterable<[Node, DotsNeed]> {
    const { type, key, computed, expression } = node;
    if (type === 'ExpressionStatement' && isCall(expression) && isMember(expression.callee))
      yield* this.#inCall(expression.callee);
    if (OBJECT_MEMBER.test(type)) return;
    if (key && computed) yield [key, IN_KEY];
    const value = key ? node.value : type === 'VariableDeclarator' && node.init;
    const call = value && unwrap(value);
    if (call && isCall(call) && dottedName(call.callee) === 'Symbol.for') yield [call.callee, IN_SYMBOL];
  }

  /** Without types, only the file's own signatures are certain. */
  #inCall(callee: Node): [Node, DotsNeed][] {
    const { object, property } = callee;
    if (this.#assertions.has(property.name)) return [[callee, IN_ASSERTION]];
    if (/^assert/.test(property.name) && object.name !== 'console') return [[callee, MAY_ASSERT]];
    const call: [Node, DotsNeed] = [callee, { callee: property.name }];
    // `core.$Type.init(instance);`
    return isMember(object) && this.#modules.has(object.object.name) ? [call, [object, MAY_ASSERT]] : [call];
  }
}

/** The name of a function or a member whose call steers the checker, since it returns `asserts a` or `never`. */
function assertionNameOf(node: Node): string | [] {
  const name = (node.key ?? node.id)?.name;
  if (name === undefined) return [];
  const annotation = (node.id ?? node).typeAnnotation?.typeAnnotation;
  const signature = annotation?.type === 'TSFunctionType' ? annotation : functionOf(node);
  const result = returnTypeOf(signature)?.typeAnnotation;
  return result?.type === 'TSNeverKeyword' || result?.asserts ? name : [];
}
