import { forEachChild } from '../dialect';
import type { Scope } from '../model';
import type { Comment, Node } from '../node';
import { endOf, startOf } from '../positions';

/** A node that the cursor is inside. */
export interface Level {
  readonly node: Node;
  /** The innermost scope that the node opens, or else the one that it stands in. */
  readonly scope: Scope;
  /** In source order. */
  readonly children: readonly Node[];
  /** The first child that ends after the comment. */
  next: number;
}

/**
 * Finds where comments stand in the AST. They must be sought in source order; then it only ever moves forward,
 * and looks at no more than the children of the nodes that hold them.
 */
export class Cursor {
  /** From the program inwards. */
  readonly levels: Level[];
  readonly #scopesByNode = new Map<Scope, Map<Node, Scope>>();

  constructor(program: Scope) {
    this.levels = [{ node: program.node, scope: program, children: childrenOf(program.node), next: 0 }];
  }

  /** Gives the innermost node around a comment. */
  seek({ start }: Comment): Level {
    const { levels } = this;
    while (levels.length > 1 && endOf(levels.at(-1)!.node)! <= start) levels.pop();
    for (;;) {
      const level = levels.at(-1)!;
      let node = level.children[level.next];
      while (node && endOf(node)! <= start) node = level.children[++level.next];
      if (!node || startOf(node)! > start) return level;
      levels.push({ node, scope: this.scopeOf(node, level.scope), children: childrenOf(node), next: 0 });
    }
  }

  /** The innermost scope that a node opens; `outer`, the one that it stands in, if it opens none. */
  scopeOf(node: Node, outer: Scope): Scope {
    if (outer.children.length === 0) return outer;
    let byNode = this.#scopesByNode.get(outer);
    if (!byNode) {
      byNode = new Map(outer.children.map((child) => [child.node, child]));
      this.#scopesByNode.set(outer, byNode);
    }
    let scope = byNode.get(node) ?? outer;
    while (scope !== outer && scope.children[0]?.node === node) scope = scope.children[0];
    return scope;
  }
}

/** A node that a Babel plugin made has no place in the text, but what it wraps may have. */
function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  const pending = [parent];
  for (let node = pending.pop(); node; node = pending.pop()) {
    forEachChild(node, (child) => void (startOf(child) === undefined ? pending : children).push(child));
  }
  // The key of `{ a = 1 }` starts where its value does, and must not hide it.
  return children.sort((a, b) => startOf(a)! - startOf(b)! || endOf(b)! - endOf(a)!);
}
