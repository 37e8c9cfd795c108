// Walks over a directed graph. They keep their own stack, so no graph is too deep.

/** The nodes not yet seen that the starts reach, each after those that it reaches. */
export function postorder<Node>(
  starts: readonly Node[],
  successorsOf: (node: Node) => readonly Node[],
  seen = new Set<Node>(),
): Node[] {
  const order: Node[] = [];
  const path: { node?: Node; successors: readonly Node[]; next: number }[] = [
    { successors: starts, next: 0 },
  ];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const node = step.successors[step.next++];
    if (node === undefined) {
      path.pop();
      if (step.node !== undefined) order.push(step.node);
    } else if (!seen.has(node)) {
      seen.add(node);
      path.push({ node, successors: successorsOf(node), next: 0 });
    }
  }
  return order;
}

/**
 * The groups of nodes that all reach each other, by Kosaraju's algorithm. A group comes before those that it
 * reaches: a → b → c → b gives [a], then [b, c].
 */
export function stronglyConnectedComponents<Node>(
  starts: readonly Node[],
  successorsOf: (node: Node) => readonly Node[],
): Node[][] {
  const nodes = postorder(starts, successorsOf).reverse();
  const predecessors = new Map(nodes.map((node): [Node, Node[]] => [node, []]));
  for (const node of nodes)
    for (const successor of successorsOf(node)) predecessors.get(successor)!.push(node);
  const seen = new Set<Node>();
  return nodes
    .map((node) => postorder([node], (member) => predecessors.get(member)!, seen))
    .filter(({ length }) => length > 0);
}
