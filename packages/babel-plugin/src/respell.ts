import type { types } from '@babel/core';
import { partitionPoint } from '@alphaname/core/internal';
import { type Comment, type Occurrence, type Plan, valueStartOf } from '@alphaname/scopes/internal';
import type { Host } from './host';

/** Gives each occurrence its new name in place, so that Babel's paths still lead to it. */
export function respell({ types: t }: Host, names: Plan['names']): void {
  for (const [{ occurrences }, name] of names) {
    for (const occurrence of occurrences) {
      const id = occurrence.node as unknown as types.Identifier;
      if (occurrence.parent) keepOuterName(t, occurrence, id);
      // The generator takes a source map's `names` from here. The parser sets it on plain identifiers only.
      if (id.loc) id.loc.identifierName ??= occurrence.name;
      id.name = name;
    }
  }
}

/** A key, an imported name or an exported name stays. A plugin may have built it from the binding's own node. */
function keepOuterName(t: Host['types'], { form, name, parent }: Occurrence, id: types.Identifier): void {
  const holder = parent as unknown as types.Node;
  const copy = (): types.Identifier => t.removeComments(t.cloneNode(id, false));
  switch (holder.type) {
    case 'ImportSpecifier':
      if (holder.imported === id) holder.imported = copy();
      break;
    case 'ExportSpecifier':
      if (holder.exported === id) holder.exported = copy();
      break;
    case 'ObjectProperty':
      holder.shorthand = false;
      if (holder.extra?.shorthand) holder.extra.shorthand = false;
      if (form === 'shorthand' && name === '__proto__') {
        // `{ __proto__: a }` would set the prototype, where the shorthand defines a property.
        holder.key = t.stringLiteral(name);
        holder.computed = true;
      } else if (holder.key === id) {
        holder.key = copy();
      }
  }
}

/** JSDoc follows the bindings that it names, and so does prose if the user asked for that. */
export function respellComments(comments: readonly types.Comment[], { names, prose }: Plan): void {
  const inComments = [...names].flatMap(([{ indirectOccurrences }, newName]) =>
    indirectOccurrences
      .filter(({ form }) => form === 'comment')
      .map(({ node: { start, end, name }, parent }) =>
        // In `@import { a }`, the word is the imported name too.
        ({ start, end, newName: parent?.imported.start === start ? `${name} as ${newName}` : newName }),
      ),
  );
  const edits = [...inComments, ...prose];
  if (edits.length === 0) return;
  const placed = comments.filter(({ start }) => typeof start === 'number');
  const valueStarts = placed.map((comment) => valueStartOf(comment as Comment));
  // Last first, so that no edit moves the place of another.
  for (const { start, end, newName } of edits.sort((a, b) => b.start - a.start)) {
    const index = partitionPoint(valueStarts, (valueStart) => valueStart <= start) - 1;
    const { value } = placed[index]!;
    const offset = valueStarts[index]!;
    placed[index]!.value = value.slice(0, start - offset) + newName + value.slice(end - offset);
  }
}
