// `export const a = 1` with a new name for `a` becomes `const b = 1`, and `export { b as a }` on a line of its own.
import { partitionPoint } from '@alphaname/core/internal';
import { type Node, type SplitExport, statementsOf } from '@alphaname/scopes/internal';
import type { Analysis } from './analyze';
import { type Edit, insertion, removal } from './edits';
import { type Habits, habitsOf } from './habits';
import { skipDecorators, skipTrivia } from './spans';

const LINE_WIDTH = 80;

/** The comments that start on a line, and the blanks that end it. */
const REST_OF_LINE = /(?:[ \t]*(?:\/\/.*|\/\*[^]*?\*\/))*(?:[ \t]+$)?/my;

export function splitExports(splits: readonly SplitExport[], analysis: Analysis): Edit[] {
  if (splits.length === 0) return [];
  const { text, lines } = analysis;
  const program = analysis.component?.scripts ?? analysis.program;
  const habits = habitsOf(text, program);
  const lineEnds = endsOfLines(statementsOf(program), text, analysis.component !== undefined);
  return splits.flatMap((split) => {
    const { statement } = split;
    const edits = [removeKeyword(statement, text)];
    if (split.specifiers.length === 0) return edits;

    const end = lineEnds[partitionPoint(lineEnds, (offset) => offset < statement.end)]!;
    const lineStart = lines.starts[lines.locate(statement.start).line - 1]!;
    const margin = /^[ \t]*/.exec(text.slice(lineStart, statement.start))![0];
    // Without a semicolon, the list would go on into a next line that starts with `from`, or with a `/`.
    const next = skipTrivia(text, end);
    const semicolons = habits.semicolons || /^(from\b|\/)/.test(text.slice(next, next + 5));
    const list = exportList(split, { ...habits, semicolons }, LINE_WIDTH - margin.length);
    return [...edits, insertion(end, list.map((line) => habits.lineEnd + margin + line).join(''))];
  });
}

function removeKeyword(statement: Node, text: string): Edit {
  const { decorators } = statement.declaration ?? statement;
  const keyword = /export[ \t]*/y;
  const start = (keyword.lastIndex = skipDecorators(text, statement.start, decorators));
  keyword.test(text);
  return removal(start, keyword.lastIndex);
}

/** The places where a line ends between two statements. A line that is added at one of them breaks up no other. */
function endsOfLines(statements: readonly Node[], text: string, isInTag: boolean): number[] {
  return statements.flatMap(({ end }, index) => {
    REST_OF_LINE.lastIndex = end;
    REST_OF_LINE.test(text);
    // A script's closing tag ends a comment too.
    const offset = Math.min(REST_OF_LINE.lastIndex, isInTag ? closingTagAfter(end, text) : Infinity);
    const next = statements[index + 1];
    return next && /^[ \t]*$/.test(text.slice(offset, next.start)) ? [] : [offset];
  });
}

function closingTagAfter(offset: number, text: string): number {
  const tag = /<\/script|$/gi;
  tag.lastIndex = offset;
  return tag.exec(text)!.index;
}

function exportList({ specifiers, typeOnly }: SplitExport, habits: Habits, width: number): string[] {
  const items = specifiers.map(({ local, exported, isQuoted }) => {
    if (isQuoted) return `${local} as "${exported}"`;
    return local === exported ? local : `${local} as ${exported}`;
  });
  const open = typeOnly ? 'export type {' : 'export {';
  const close = habits.semicolons ? '};' : '}';
  const line = [open, items.join(', '), close].join(habits.spacedBraces ? ' ' : '');
  if (line.length <= width || items.length === 1) return [line];
  const comma = (index: number): string => (habits.trailingCommas || index < items.length - 1 ? ',' : '');
  return [open, ...items.map((item, index) => habits.indent + item + comma(index)), close];
}
