// A unified diff made from the edits themselves. Nothing is searched for, so the cost is linear in any case.
import { sanitize } from '@alphaname/core/internal';
import { type Encoding } from '../files/encoding';
import { type Splice, toByteEdits } from './patch';
import { applyEdits, type Edit } from '@alphaname/text';

const CONTEXT = 3;

/** Whole lines of the old text, from `start` up to `end`, and the edits that fall in them. */
interface Block {
  readonly start: number;
  end: number;
  readonly edits: Edit[];
}

/**
 * With `to`, the diff has a `diff --git` line, which every file needs if one moves. Otherwise it is better without: git
 * takes such paths from the repository's top, and run in a folder below that, it skips the others in silence.
 */
export interface DiffNames {
  readonly from: string;
  readonly to?: string;
}

/** The diff of a file's own bytes, whatever their encoding. */
export function patchDiff(
  names: DiffNames,
  bytes: Buffer,
  splices: readonly Splice[],
  encoding: Encoding,
): Buffer {
  const body = hunks(bytes.toString('latin1'), toByteEdits(splices, encoding));
  const joined = (lines: readonly string[]): string => (lines.length > 0 ? `${lines.join('\n')}\n` : '');
  return Buffer.concat([
    Buffer.from(joined(header(names, body.length > 0))),
    Buffer.from(joined(body), 'latin1'),
  ]);
}

/** The diff for people: decoded, and with nothing in it that could steer the terminal. */
export function terminalDiff(names: DiffNames, text: string, edits: readonly Edit[], color: boolean): Buffer {
  const styles: Record<string, string | undefined> = { '-': '31', '+': '32', '@': '36' };
  const show = (line: string, style: string | undefined): string => {
    const safe = line.replace(/\r$/, '').split('\t').map(sanitize).join('\t');
    return color && style ? `\x1b[${style}m${safe}\x1b[0m\n` : `${safe}\n`;
  };
  const lines = [
    ...header(names, edits.length > 0).map((line) => show(line, '1')),
    ...hunks(text, edits).map((line) => show(line, styles[line[0]!])),
  ];
  return Buffer.from(lines.join(''));
}

function header({ from, to }: DiffNames, hasHunks: boolean): string[] {
  const [a, b] = [quote(`a/${from}`), quote(`b/${to ?? from}`)];
  const ended = (path: string): string => (path.includes(' ') && !path.startsWith('"') ? `${path}\t` : path);
  return [
    ...(to === undefined ? [] : [`diff --git ${a} ${b}`]),
    ...(to === undefined || to === from ? [] : [`rename from ${quote(from)}`, `rename to ${quote(to)}`]),
    ...(hasHunks ? [`--- ${ended(a)}`, `+++ ${ended(b)}`] : []),
  ];
}

/** As git writes a path: in C's notation if it must be. */
function quote(path: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = path.replace(/[^ !#-[\]-~]/gu, (character) =>
    /["\\]/.test(character) || sanitize(character) !== character
      ? [...Buffer.from(character)].map(octal).join('')
      : character,
  );
  return escaped === path ? path : `"${escaped}"`;
}

function hunks(text: string, edits: readonly Edit[]): string[] {
  const output: string[] = [];
  const blocks = blocksOf(text, edits);
  const add = (sign: string, from: string): number => addLines(output, sign, from);
  let line = 1;
  let position = 0;
  let growth = 0;

  for (let index = 0; index < blocks.length;) {
    const start = linesBack(text, blocks[index]!.start, CONTEXT);
    for (; position < start; position = lineEnd(text, position)) line++;

    const heading = output.push('') - 1;
    let [kept, removed, added] = [0, 0, 0];
    do {
      const block = blocks[index++]!;
      const old = text.slice(block.start, block.end);
      kept += add(' ', text.slice(position, block.start));
      removed += add('-', old);
      added += add('+', applyEdits(old, block.edits));
      position = block.end;
    } while (index < blocks.length && blocks[index]!.start <= linesOn(text, position, 2 * CONTEXT));
    const end = linesOn(text, position, CONTEXT);
    kept += add(' ', text.slice(position, end));

    output[heading] = `@@ -${line},${kept + removed} +${line + growth},${kept + added} @@`;
    position = end;
    line += kept + removed;
    growth += added - removed;
  }
  return output;
}

/** Changed lines that touch make one block. Its edits count from its own start. */
function blocksOf(text: string, edits: readonly Edit[]): Block[] {
  const blocks: Block[] = [];
  for (const edit of edits) {
    let block = blocks.at(-1);
    if (!block || edit.start >= block.end) {
      const start = lineStart(text, edit.start);
      if (!block || start > block.end) blocks.push((block = { start, end: start, edits: [] }));
    }
    if (edit.end >= block.end) block.end = lineEnd(text, edit.end);
    block.edits.push({ start: edit.start - block.start, end: edit.end - block.start, text: edit.text });
  }
  return blocks;
}

function addLines(output: string[], sign: string, text: string): number {
  let count = 0;
  for (let start = 0; start < text.length; count++) {
    const end = text.indexOf('\n', start);
    if (end < 0) output.push(sign + text.slice(start), '\\ No newline at end of file');
    else output.push(sign + text.slice(start, end));
    start = end + 1 || text.length;
  }
  return count;
}

function lineStart(text: string, offset: number): number {
  return offset <= 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** Just after the line feed, which is the only line end that git knows. */
function lineEnd(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}

function linesBack(text: string, offset: number, count: number): number {
  return count === 0 ? offset : linesBack(text, lineStart(text, offset - 1), count - 1);
}

function linesOn(text: string, offset: number, count: number): number {
  return count === 0 ? offset : linesOn(text, lineEnd(text, offset), count - 1);
}
