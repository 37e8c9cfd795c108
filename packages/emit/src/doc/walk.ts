// A document can be as deep as a program is long, so nothing here recurses.
import { childrenOf, type Doc, type DocNode, isSequence } from './model';

export interface DocVisitor {
  /** Returning `false` skips the part's children, and its `leave`. */
  enter?(doc: Doc): boolean | undefined;
  leave?(doc: Doc): void;
}

/** Visits every part of a document, in the order of the output. */
export function walk(root: Doc, visitor: DocVisitor): void {
  const path = [{ doc: root, children: [root] as readonly Doc[], next: 0 }];
  for (let top = path[0]!; path.length > 1 || top.next === 0; top = path.at(-1)!) {
    if (top.next === top.children.length) {
      path.pop();
      visitor.leave?.(top.doc);
      continue;
    }
    const doc = top.children[top.next++]!;
    const children = childrenOf(doc);
    if (visitor.enter?.(doc) !== false) path.push({ doc, children, next: 0 });
  }
}

/** A copy of a document, with each node replaced after its children have been. */
export function transform(root: Doc, replace: (node: DocNode) => Doc): Doc {
  const copies: Doc[][] = [[]];
  walk(root, {
    enter: () => void copies.push([]),
    leave(doc) {
      const children = copies.pop()!;
      let copy = doc;
      if (isSequence(doc)) copy = children;
      else if (typeof doc !== 'string') copy = replace(withChildren(doc, children));
      copies.at(-1)!.push(copy);
    },
  });
  return copies[0]![0]!;
}

function withChildren(node: DocNode, children: readonly Doc[]): DocNode {
  if (node.type === 'apply') return { ...node, args: children };
  return 'content' in node ? { ...node, content: children[0]! } : node;
}
