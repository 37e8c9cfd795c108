import type { types } from '@babel/core';
import type { Quote, Quoting } from '@alphaname/scopes/internal';
import type { Host } from './host';

/** Comes after every other plugin, since those look for `Array.from` only in that form. */
export function applyQuoting({ types: t }: Host, { quotes, ownNames }: Quoting): void {
  for (const quote of quotes) applyQuote(t, quote);
  for (const { name, to, nodes } of ownNames) {
    for (const node of nodes) {
      const id = (node.id ?? node) as unknown as types.Identifier;
      if (id.loc) id.loc.identifierName ??= name;
      id.name = to;
    }
  }
}

function applyQuote(t: Host['types'], { name, node, holder, field, owner, isComputed }: Quote): void {
  const id = node as unknown as types.Identifier;
  const parent = holder as unknown as types.Node;
  const string = { ...t.stringLiteral(name), loc: id.loc };
  if (owner !== undefined) return become(id, t.memberExpression(t.identifier(owner), string, true));
  if (field === 'exprName') {
    const object = t.tsTypeQuery(holder.exprName.left as unknown as types.TSEntityName);
    return become(parent, t.tsIndexedAccessType(object, t.tsLiteralType(string)));
  }

  const computed = field === 'property' || isComputed;
  Object.assign(parent, { [field]: t.inheritsComments(string, id) }, computed && { computed });
  if (parent.type === 'ObjectProperty') parent.shorthand = false;
  // Older versions of Babel 7 print the `as` of an export only if the two `name`s differ.
  if (parent.type === 'ExportSpecifier') Object.assign(string, { name: `"${name}"` });
}

/** Changes a node in place, where its parent is not at hand. */
function become(node: types.Node, other: types.Node): void {
  Object.assign(node, { name: undefined, exprName: undefined }, other);
}
