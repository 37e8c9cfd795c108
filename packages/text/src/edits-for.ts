import type { Node, Occurrence, Plan } from '@alphaname/scopes/internal';
import type { Analysis } from './analyze';
import { type Edit, insertion, removal, sortEdits } from './edits';
import { splitExports } from './export-lists';
import { nameEnd, nameStart } from './spans';

/** The edits that carry out a plan, in source order. */
export function editsFor(plan: Plan, analysis: Analysis): Edit[] {
  const { text, component, resolution } = analysis;
  const edits: Edit[] = [];
  const finalNames = new Set(
    component && resolution.scopes[0]!.bindings.map((binding) => plan.names.get(binding) ?? binding.name),
  );
  for (const [{ occurrences, indirectOccurrences }, newName] of plan.names) {
    for (const occurrence of occurrences) {
      const special = component?.marks.get(occurrence.node)?.respell?.(newName, finalNames);
      respell(occurrence, newName, text, edits, special);
    }
    for (const indirect of indirectOccurrences)
      if (indirect.form === 'comment') respell(indirect, newName, text, edits);
  }
  for (const { start, end, name, newName } of plan.prose) edits.push({ start, end, text: newName, name });
  for (const edit of splitExports(plan.splitExports, analysis)) edits.push(edit);
  return sortEdits(edits);
}

/** `special` takes the place of the plain replacement, where a template spells a name in its own way. */
function respell(
  { node, name, form, parent }: Occurrence,
  newName: string,
  text: string,
  edits: Edit[],
  special?: Edit,
): void {
  const start = nameStart(text, node);
  const end = nameEnd(text, node, start);
  // A comment's occurrence has a parent only in `@import { a }`.
  switch (form === 'comment' && parent ? 'import' : form) {
    case 'shorthand':
    case 'shorthand-pattern': {
      // Written out plainly, this one key would set the object's prototype.
      const key = form === 'shorthand' && name === '__proto__' ? '["__proto__"]' : text.slice(start, end);
      edits.push(insertion(start, `${key}: `));
      break;
    }
    case 'import': {
      const { imported } = parent!;
      if (imported.start === start) edits.push(insertion(start, `${text.slice(start, end)} as `));
      else if (isNeedlessAlias(imported, node, imported, newName, text))
        edits.push(removal(imported.start, start));
      break;
    }
    case 'export': {
      const { exported } = parent!;
      if (exported.start === start) edits.push(insertion(end, ` as ${text.slice(start, end)}`));
      else if (isNeedlessAlias(node, exported, exported, newName, text))
        edits.push(removal(end, exported.end));
      break;
    }
    default:
  }
  edits.push(special ? { name, ...special } : { start, end, text: newName, name });
}

/** Whether `left as right` would now say one name twice, with no comment in between to lose. */
function isNeedlessAlias(left: Node, right: Node, outside: Node, newName: string, text: string): boolean {
  return outside.name === newName && text.slice(left.end, right.start).trim() === 'as';
}
