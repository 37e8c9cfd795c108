import { AlphanameError } from '@alphaname/core';
import { forEachChild, functionOf } from '../resolve/dialect';
import type { Occurrence, Resolution, Scope } from '../resolve/model';
import type { AnyNode, Node } from '../resolve/node';
import { startOf } from '../resolve/positions';

interface Place {
  readonly node: Node;
  readonly parent: Node | undefined;
  readonly scope: Scope;
  /** The node's occurrences are those from `first` up to `end`, in source order. */
  first: number;
  end: number;
}

/** The parts of a node that are evaluated outside the scope that it opens. */
const OUTER_PARTS = ['key', 'discriminant', 'object', 'checkType', 'falseType'] as const;

/** Leads from the nodes of the AST to what the resolver found in them. */
export class NodeIndex {
  /** In source order. */
  readonly occurrences: Occurrence[] = [];
  readonly #occurrenceAt = new Map<AnyNode, Occurrence>();
  readonly #innermostOpenedBy = new Map<AnyNode, Scope>();
  readonly #places = new Map<AnyNode, Place>();

  constructor({ scopes }: Resolution) {
    for (const scope of scopes) {
      this.#innermostOpenedBy.set(scope.node, scope);
      for (const occurrence of scope.occurrences) {
        if (occurrence.form === 'implicit' || occurrence.form === 'comment') continue;
        this.#occurrenceAt.set(occurrence.node, occurrence);
      }
    }

    const program = scopes[0]!;
    const pending: Place[] = [{ node: program.node, parent: undefined, scope: program, first: -1, end: -1 }];
    for (let place = pending.pop(); place; place = pending.pop()) {
      if (place.first < 0) this.#enter(place, pending);
      else place.end = this.occurrences.length;
    }
  }

  occurrenceAt(node: AnyNode): Occurrence | undefined {
    return this.#occurrenceAt.get(node);
  }

  occurrencesIn(node: AnyNode): Occurrence[] {
    const { first, end } = this.#placeOf(node);
    return this.occurrences.slice(first, end);
  }

  parentOf(node: AnyNode): Node | undefined {
    return this.#placeOf(node).parent;
  }

  /** The innermost scope that the node opens, or else the one that it stands in. */
  scopeOf(node: AnyNode): Scope {
    const opened = this.#innermostOpenedBy.get(node);
    return opened?.body ?? opened ?? this.#occurrenceAt.get(node)?.scope ?? this.#placeOf(node).scope;
  }

  /** The scope of a function's or a method's parameters. */
  functionScopeOf(node: AnyNode): Scope {
    const scope = this.#innermostOpenedBy.get(functionOf(this.#placeOf(node).node));
    if (scope?.kind === 'function' || scope?.kind === 'arrow') return scope;
    throw new AlphanameError('options', `Expected a function, not a node of type ${node.type}.`);
  }

  #placeOf(node: AnyNode): Place {
    const place = this.#places.get(node);
    if (!place) throw new AlphanameError('options', 'Expected a node of the program that was analysed.');
    return place;
  }

  /** Queues the place again, to be closed, and its children above it. */
  #enter(place: Place, pending: Place[]): void {
    const { node } = place;
    this.#places.set(node, place);
    place.first = this.occurrences.length;
    const occurrence = this.#occurrenceAt.get(node);
    if (occurrence) this.occurrences.push(occurrence);
    pending.push(place);

    const opened = this.#innermostOpenedBy.get(node);
    for (const child of childrenInOrder(node).reverse()) {
      const scope = opened && !isOuterPart(child, node) ? opened : place.scope;
      pending.push({ node: child, parent: node, scope, first: -1, end: -1 });
    }
  }
}

function isOuterPart(child: Node, node: Node): boolean {
  return child.type === 'Decorator' || OUTER_PARTS.some((part) => node[part] === child);
}

/** Parsers add fields in any order: Babel has a `case`'s statements before its test. */
function childrenInOrder(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  const placed = children.every((child) => startOf(child) !== undefined);
  return placed ? children.sort((a, b) => startOf(a)! - startOf(b)!) : children;
}
