import { forEachChild, type Node } from '@alphaname/scopes/internal';

/** How a file is laid out, so that a statement that we add looks like the others. */
export interface Habits {
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly semicolons: boolean;
  /** `{ a }`, not `{a}`. */
  readonly spacedBraces: boolean;
  /** After the last item of a list that has one on each line. */
  readonly trailingCommas: boolean;
}

const TAKES_SEMICOLON =
  /^((Import|Variable|TSTypeAlias|ExportAll)Declaration|(Expression|Return|Throw)Statement)$/;
const LOOP = /^For(In|Of)?Statement$/;

/** Enough to tell a habit, however large the file is. */
const NODES_TO_SAMPLE = 2000;

/** Each habit is that of most of the samples, which are taken from the top level down. With none, it is Prettier's. */
export function habitsOf(text: string, program: Node): Habits {
  const votes = { semicolons: 0, spacedBraces: 0, trailingCommas: 0 };
  const vote = (habit: keyof typeof votes, holds: boolean): void => void (votes[habit] += holds ? 1 : -1);
  const nodes = [program];
  for (const node of nodes) {
    // The `;` that starts a line, as in `;[a] = b`, belongs to the statement before it.
    if (TAKES_SEMICOLON.test(node.type) || (node.type === 'ExportNamedDeclaration' && !node.declaration))
      vote('semicolons', /^\S;$/.test(text.slice(node.end - 2, node.end)));
    const last = bracedItemsOf(node)?.at(-1);
    const gap = last && /^(,?)(\s*)\}/.exec(text.slice(last.end, node.end));
    if (gap && gap[2]!.includes('\n')) vote('trailingCommas', gap[1] !== '');
    else if (gap) vote('spacedBraces', gap[2] !== '');

    if (LOOP.test(node.type)) nodes.push(node.body);
    else if (nodes.length < NODES_TO_SAMPLE) forEachChild(node, (child) => void nodes.push(child));
  }
  return {
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    indent: /^([ \t]*)\S.*[{[(]\r?\n\1(\t| +)\S/m.exec(text)?.[2] ?? (/^\t/m.test(text) ? '\t' : '  '),
    semicolons: votes.semicolons >= 0,
    spacedBraces: votes.spacedBraces >= 0,
    trailingCommas: votes.trailingCommas >= 0,
  };
}

function bracedItemsOf(node: Node): readonly Node[] | undefined {
  return node.specifiers ?? node.properties;
}
