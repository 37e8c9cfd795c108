import type { Node, Occurrence, Plan, SplitExport } from '@alphaname/scopes/internal';
import type { Analysis } from './analyze';
import { type Edit, sortEdits } from './edits';
import { nameEnd, nameStart, skipDecorators } from './spans';

/** The edits that carry out a plan, in source order. */
export function editsFor({ names, splitExports }: Plan, { text }: Analysis): Edit[] {
  const edits: Edit[] = [];
  for (const [{ occurrences, mentions }, newName] of names) {
    for (const occurrence of occurrences) respell(occurrence, newName, text, edits);
    for (const mention of mentions) if (mention.form === 'comment') respell(mention, newName, text, edits);
  }
  for (const split of splitExports) edits.push(...splitExport(split, text));
  return sortEdits(edits);
}

function respell(
  { node, name, form, parent }: Occurrence,
  newName: string,
  text: string,
  edits: Edit[],
): void {
  const start = nameStart(text, node);
  const end = nameEnd(text, node, start);
  switch (form) {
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
  edits.push({ start, end, text: newName, name });
}

/** Whether `left as right` would now say one name twice, with no comment in between to lose. */
function isNeedlessAlias(left: Node, right: Node, outside: Node, newName: string, text: string): boolean {
  return outside.name === newName && text.slice(left.end, right.start).trim() === 'as';
}

const ENDS_WITH_A_BLOCK = /^(Function|Class|(TS)?(Enum|Interface)|TSModule)Declaration$/;

/** The list of exports goes on the statement's last line, so that no line of the file moves. */
function splitExport({ statement, specifiers, typeOnly }: SplitExport, text: string): Edit[] {
  const declaration = statement.declaration ?? statement;
  const keyword = /export[ \t]*/y;
  const start = (keyword.lastIndex = skipDecorators(text, statement.start, declaration.decorators));
  keyword.test(text);
  const edits = [removal(start, keyword.lastIndex)];
  if (specifiers.length === 0) return edits;

  const isClosed = text[statement.end - 1] === ';' || ENDS_WITH_A_BLOCK.test(declaration.type);
  const list = specifiers.map(({ local, exported }) =>
    local === exported ? local : `${local} as ${exported}`,
  );
  const exports = `export ${typeOnly ? 'type ' : ''}{ ${list.join(', ')} };`;
  return [...edits, insertion(statement.end, `${isClosed ? '' : ';'} ${exports}`)];
}

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function removal(start: number, end: number): Edit {
  return { start, end, text: '' };
}
