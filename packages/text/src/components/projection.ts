import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex, partitionPoint } from '@alphaname/core/internal';
import { forEachChild, type Node, resolve, statementsOf } from '@alphaname/scopes/internal';
import { checkDeclarations, parse } from '../parse/parse';
import { mayRedeclare } from '../redeclarations';
import type { Mark, Part, Span } from './model';

/** A stretch of the projection, from `at` on, that stands for a span of the file. */
interface Segment extends Span {
  readonly at: number;
  readonly length: number;
  /** For each name in it. */
  readonly mark: Mark | undefined;
}

export type Extension = 'js' | 'ts' | 'tsx';

/** Code that is put together from spans of a file, and from scaffolding that has no place in it. */
export class Projection {
  #code = '';
  readonly #segments: Segment[] = [];

  /** `marks` gets an entry for each marked name, once the code is parsed. */
  constructor(
    readonly file: LineIndex,
    private readonly marks: Map<Node, Mark>,
  ) {}

  write(scaffolding: string): this {
    this.#code += scaffolding;
    return this;
  }

  copy(span: Span, mark?: Mark): this {
    return this.translate(span, this.file.text.slice(span.start, span.end), mark);
  }

  /** Writes what a span means, where that is not how it is spelled: `PriceTag` for `price-tag`, `&` for `&amp;`. */
  translate({ start, end }: Span, code: string, mark?: Mark): this {
    if (code) this.#segments.push({ at: this.#code.length, length: code.length, start, end, mark });
    return this.write(code);
  }

  /** In brackets, because the value goes on to the framework: a namespace that stands here escapes. */
  expression(writeIt: () => unknown): void {
    this.write('[');
    writeIt();
    this.write('\n];');
  }

  scope(writeParameters: () => unknown, writeBody: () => unknown): void {
    this.write('async (');
    writeParameters();
    this.write('\n) => {');
    writeBody();
    this.write('};');
  }

  /**
   * A loop's list cannot see its variables, but the type checkers turn `{#each a as a}` into `for (let a of a)`. So the
   * list goes in a parameter's default: that cannot see the body either, and no new name in the body may hide what it uses.
   */
  loop(writeOutside: () => unknown, writeBody: () => unknown): void {
    this.write('async ({} = async () => {');
    writeOutside();
    this.write('}) => {');
    writeBody();
    this.write('};');
  }

  syntaxError(message: string, offsetInFile: number): AlphanameError {
    return new AlphanameError('syntax', message, { location: this.file.locate(offsetInFile) });
  }

  /** Throws a `syntax` or a `limit` error at its place in the file. */
  parse(extension: Extension): Part {
    const lines = new LineIndex(this.#code, `projection.${extension}`);
    try {
      const parsed = parse(lines, 'module');
      const resolution = resolve(parsed.program, { sourceType: 'module' });
      if (!parsed.checkedDeclarations && mayRedeclare(resolution, extension !== 'js'))
        checkDeclarations(lines, parsed);
      this.#moveToFile(parsed.program);
      return {
        statements: statementsOf(parsed.program),
        // The names in a comment are found by counting from its start, so it must be a plain copy.
        comments: parsed.comments.flatMap(({ type, value, start, end }) => {
          const span = this.#spanOf(start, end);
          return span.end - span.start === end - start ? [{ type, value, ...span }] : [];
        }),
        bindings: resolution.scopes[0]!.bindings,
        free: [...resolution.globals.values()].flatMap(({ occurrences }) => occurrences),
        memberNames: resolution.memberNames,
      };
    } catch (error) {
      throw error instanceof AlphanameError ? this.#relocate(error, lines) : error;
    }
  }

  #moveToFile(program: Node): void {
    // A set, because a parser may use one node twice, as for the key and the value of `{ a }`.
    const nodes = new Set([program]);
    for (const node of nodes) {
      const mark = node.type === 'Identifier' && this.#segmentFrom(node.start)?.mark;
      if (mark) this.marks.set(node, mark);
      Object.assign(node, this.#spanOf(node.start, node.end), 'loc' in node && { loc: undefined });
      forEachChild(node, (child) => void nodes.add(child));
    }
  }

  #segmentFrom(offset: number): Segment | undefined {
    return this.#segments[partitionPoint(this.#segments, ({ at, length }) => at + length <= offset)];
  }

  /** From the first to the last character in a stretch of the code that is no scaffolding. */
  #spanOf(from: number, to: number): Span {
    const segments = this.#segments;
    const first = this.#segmentFrom(from);
    const last = segments[partitionPoint(segments, ({ at }) => at < to) - 1];
    const end = !last ? 0 : to < last.at + last.length ? last.start + to - last.at : last.end;
    const start = first && first.at <= to ? first.start + Math.max(0, from - first.at) : end;
    return { start, end: Math.max(start, end) };
  }

  #relocate({ kind, diagnostic }: AlphanameError, { starts }: LineIndex): AlphanameError {
    const inFile = ({ line, column }: Location): Location => {
      const offset = starts[line - 1]! + column - 1;
      return this.file.locate(this.#spanOf(offset, offset).start);
    };
    const { code, message, location, related } = diagnostic;
    return new AlphanameError(kind, message, {
      code,
      location: location && inFile(location),
      related: related.map((place) => ({ ...place, location: inFile(place.location) })),
    });
  }
}
