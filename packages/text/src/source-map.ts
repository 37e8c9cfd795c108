import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import {
  GenMapping,
  maybeAddSegment,
  setIgnore,
  setSourceContent,
  toEncodedMap,
} from '@jridgewell/gen-mapping';
import {
  AnyMap,
  decodedMappings,
  type SectionedSourceMap,
  type TraceMap,
  traceSegment,
} from '@jridgewell/trace-mapping';
import type { Analysis } from './analyze';
import type { Edit } from './edits';
import { findMisfit } from './source-map-fit';
import { sourceUrl, staleMapReport } from './source-map-terms';

/** A version 3 source map, ready for `JSON.stringify`. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: (string | null)[];
  names: string[];
  mappings: string;
  ignoreList: number[];
}

/** A map, as an object or as JSON. `true` looks for an inline one, and `false` uses none. */
export type InputSourceMap = object | string | boolean;

const INLINE_MAP = /^[#@]\s*sourceMappingURL=data:(?:application|text)\/json[^,]*?(;base64)?,(\S*)/;

/** Maps `code` back to the input, and on through the input's own map. */
export function sourceMapFor(
  analysis: Analysis,
  edits: readonly Edit[],
  code: string,
  input: InputSourceMap = true,
): { map: SourceMap; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const found =
    input === true ? inlineMap(analysis, diagnostics) : input === false ? undefined : givenMap(input);
  const misfit = found && findMisfit(found, analysis.lines);
  if (misfit !== undefined) diagnostics.push(staleMapReport(analysis.lines.locate(misfit)));
  const earlier = misfit === undefined ? found : undefined;
  const map = new GenMapping();
  const mark = earlier ? markerThrough(earlier, map) : marker(analysis.lines, map);

  const from = new Position(analysis.lines);
  const to = new Position(new LineIndex(code));
  forEachToken(analysis.text, edits, (inputOffset, outputOffset, name) => {
    mark(to.at(outputOffset), from.at(inputOffset), name);
  });
  return { map: toEncodedMap(map) as SourceMap, diagnostics };
}

/** Every word and every mark gets a segment, so that a position in a stack trace maps to its own column. */
function forEachToken(
  text: string,
  edits: readonly Edit[],
  visit: (inputOffset: number, outputOffset: number, name?: string) => void,
): void {
  const pattern = /[$\p{ID_Continue}]+|\S/gu;
  let token = pattern.exec(text);
  let shift = 0;
  const copyUpTo = (end: number): void => {
    for (; token && token.index < end; token = pattern.exec(text)) visit(token.index, token.index + shift);
  };
  for (const { start, end, text: replacement, name } of edits) {
    copyUpTo(start);
    if (replacement) visit(start, start + shift, name);
    shift += replacement.length - (end - start);
    while (token && token.index < end) token = pattern.exec(text);
  }
  copyUpTo(text.length);
}

/** A line and a column, counted from 0, that only move forward. */
class Position {
  line = 0;
  column = 0;

  constructor(private readonly lines: LineIndex) {}

  at(offset: number): this {
    const { starts } = this.lines;
    while (this.line + 1 < starts.length && starts[this.line + 1]! <= offset) this.line++;
    this.column = offset - starts[this.line]!;
    return this;
  }
}

/** Adds the segment for one token. The library takes an undefined name for none, though its types do not say so. */
type Marker = (to: Position, from: Position, name: string | undefined) => void;

function marker({ text, file = '<input>' }: LineIndex, map: GenMapping): Marker {
  const source = sourceUrl(file);
  setSourceContent(map, source, text);
  return (to, from, name) => maybeAddSegment(map, to.line, to.column, source, from.line, from.column, name!);
}

function markerThrough(earlier: TraceMap, map: GenMapping): Marker {
  const { resolvedSources, sourcesContent, ignoreList, names } = earlier;
  for (const [index, source] of resolvedSources.entries())
    setSourceContent(map, source, sourcesContent?.[index] ?? null);
  for (const [index, source] of resolvedSources.entries())
    if (ignoreList?.includes(index)) setIgnore(map, source);

  return (to, from, name) => {
    const segment = traceSegment(earlier, from.line, from.column);
    if (!segment || segment.length === 1) return maybeAddSegment(map, to.line, to.column);
    const [column, source, sourceLine, sourceColumn, nameIndex] = segment;
    // The earlier name is the more original, if it is this very token's.
    if (nameIndex !== undefined && column === from.column) name = names[nameIndex];
    maybeAddSegment(map, to.line, to.column, resolvedSources[source]!, sourceLine, sourceColumn, name!);
  };
}

function givenMap(input: object | string): TraceMap {
  try {
    return readMap(input);
  } catch (cause) {
    throw new AlphanameError(
      'options',
      `options.inputSourceMap is no source map: ${(cause as Error).message}`,
      { cause },
    );
  }
}

/** A broken map in a file is no reason not to rename it. */
function inlineMap({ comments, lines }: Analysis, diagnostics: Diagnostic[]): TraceMap | undefined {
  const comment = comments.findLast(({ value }) => INLINE_MAP.test(value));
  if (!comment) return undefined;
  const [, base64, data] = INLINE_MAP.exec(comment.value)!;
  try {
    return readMap(base64 ? fromBase64(decodeURIComponent(data!)) : decodeURIComponent(data!));
  } catch (error) {
    const message = `The inline source map cannot be read, and is ignored: ${(error as Error).message}`;
    const location = lines.locate(comment.start);
    diagnostics.push({ code: 'bad-source-map', severity: 'warning', message, location, related: [] });
    return undefined;
  }
}

function fromBase64(data: string): string {
  const bytes = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(new Uint8Array(bytes.length).map((_, index) => bytes.charCodeAt(index)));
}

function readMap(input: object | string): TraceMap {
  const fields = (typeof input === 'string' ? JSON.parse(input) : input) as Record<string, unknown> | null;
  if (!fields?.sections && (fields?.mappings === undefined || !Array.isArray(fields.sources))) {
    throw new Error("It has no 'sources' or no 'mappings'.");
  }
  const map = new AnyMap(fields as unknown as SectionedSourceMap);
  // Decoded now, so that a fault in the mappings is known for the map's.
  decodedMappings(map);
  return map;
}
