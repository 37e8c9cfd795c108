import type { Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import type { AnyNode } from '../resolve/node';

/** The ways in which parsers say where a node is. A node made by hand has none. */
interface Positioned extends AnyNode {
  readonly range?: readonly [number, number];
  readonly loc?: { readonly start: { readonly line: number; readonly column: number } } | null;
}

export function startOf({ start, range }: Positioned): number | undefined {
  return start ?? range?.[0];
}

/** Finds a node's place from its `loc`, or else from its offset in the text. */
export function locator(file?: string, text?: string): (node: Positioned) => Location | undefined {
  let lines: LineIndex | undefined;
  const inFile = file === undefined ? {} : { file };
  return (node) => {
    if (node.loc) return { ...inFile, line: node.loc.start.line, column: node.loc.start.column + 1 };
    const start = startOf(node);
    if (start === undefined || text === undefined) return undefined;
    return { ...inFile, ...(lines ??= new LineIndex(text)).locate(start) };
  };
}
