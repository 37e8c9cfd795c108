// What the rules ask of the AST. Only a file in which a rule has found a candidate pays for any of it.
import { cachedOn } from '../cached';
import { forEachChild, isTransparent, spellingOf, unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Resolution, Scope } from '../resolve/model';
import type { Child, Node } from '../resolve/node';

/** Most files ask for a few parents, and only the way down to those is walked. Past this many, one walk finds all. */
const MOST_SEARCHES = 50;

const parentFinder = cachedOn(({ scopes }: Resolution) => {
  const program = scopes[0]!.node;
  const parents = new Map<Node, Node | undefined>([[program, undefined]]);
  let searches = 0;
  const walk = (enters: (node: Node) => boolean): void => {
    const pending = [program];
    for (let node = pending.pop(); node; node = pending.pop()) {
      forEachChild(node, (child) => {
        if (!enters(child)) return;
        parents.set(child, node);
        pending.push(child);
      });
    }
  };
  return (sought: Node): Node | undefined => {
    if (!parents.has(sought) && searches++ < MOST_SEARCHES)
      walk(({ start, end }) => start <= sought.start && sought.end <= end);
    // A node that a plugin made has no place, and a decorator may stand outside its class.
    if (!parents.has(sought) && searches !== Infinity) {
      searches = Infinity;
      walk(() => true);
    }
    return parents.get(sought);
  };
});

/** The node around another, past parentheses and type assertions. */
export function parentOf(resolution: Resolution, node: Node): Node | undefined {
  const find = parentFinder(resolution);
  let parent = find(node);
  while (parent && isTransparent(parent)) parent = find(parent);
  return parent;
}

export function isConstructor({ node, parent }: Scope, resolution: Resolution): boolean {
  return parent?.kind === 'class' && (node.kind ?? parentOf(resolution, node)?.kind) === 'constructor';
}

/** The `b` of `a.b` or `b`, and of `a` after `import { b as a }`. */
export function lastNameOf(expression: Node, scope: Scope): string | undefined {
  const node = unwrap(expression);
  if (node.type !== 'Identifier') return ((node.property ?? node.right) as Child)?.name;
  const declaration = bindingNamed(node.name, scope)?.declaration;
  return declaration?.form === 'import' ? spellingOf(declaration.parent!.imported) : node.name;
}
