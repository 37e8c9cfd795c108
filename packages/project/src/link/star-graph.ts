import { postorder, stronglyConnectedComponents } from '@alphaname/core/internal';
import { append } from '@alphaname/scopes/internal';
import { type Spans, unite } from './spans';

/** A node's place in the graph of `export *`. */
export interface StarClosure {
  readonly position: number;
  /** The nodes whose exports it passes on, itself included. */
  readonly below: Spans;
  /** The nodes whose exports some node passes on together with its own. Equal sets are one object. */
  readonly around: Spans;
}

/**
 * Listing the names that each module passes on would take quadratic time on a chain of `export *`. Instead the
 * nodes are ordered depth first, so that all that a node reaches is a run of positions, or a few where paths join.
 */
export function starClosuresOf<Node>(
  nodes: readonly Node[],
  starsOf: (node: Node) => readonly Node[],
): Map<Node, StarClosure> {
  const importers = new Map<Node, Node[]>();
  for (const node of nodes) for (const star of starsOf(node)) append(importers, star, node);
  const importersOf = (node: Node): readonly Node[] => importers.get(node) ?? [];

  // The second walk starts from the top of each chain, and so leaves no gap in its positions.
  const ordered = postorder(postorder(nodes, starsOf).reverse(), starsOf);
  const positions = new Map(ordered.map((node, position) => [node, position]));
  const components = stronglyConnectedComponents(ordered.toReversed(), starsOf);

  const below = new Map<Node, Spans>();
  for (const component of components.toReversed()) {
    const own = component.map((node): Spans => [[positions.get(node)!, positions.get(node)!]]);
    const spans = unite([...own, ...component.flatMap(starsOf).map((star) => below.get(star) ?? [])]);
    for (const node of component) below.set(node, spans);
  }

  const closures = new Map<Node, StarClosure>();
  const distinct = new Map<string, Spans>();
  for (const component of components) {
    const above = new Set(
      component
        .flatMap(importersOf)
        .flatMap((importer) => closures.get(importer) ?? [])
        .map(({ around }) => around),
    );
    const around =
      above.size === 1 ? [...above][0]! : intern(unite([below.get(component[0]!)!, ...above]), distinct);
    for (const node of component)
      closures.set(node, { position: positions.get(node)!, below: below.get(node)!, around });
  }
  return closures;
}

function intern(spans: Spans, distinct: Map<string, Spans>): Spans {
  const key = spans.join();
  return distinct.get(key) ?? distinct.set(key, spans).get(key)!;
}
