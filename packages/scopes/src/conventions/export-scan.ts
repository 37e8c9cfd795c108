// Node.js finds the names of `module.exports = { a, b }` by scanning the text. It allows a space between a shorthand
// and its comma, but gives up at one after a value: in `{ a: a_ , b }` it would no longer find `b`.
import { lazyPattern } from '@alphaname/core/internal';
import type { Binding, Pin, Resolution } from '../resolve/model';

const GAP = String.raw`(?:\s|//[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/)`;
const LITERAL = new RegExp(
  String.raw`\bmodule\s*\.\s*exports\s*=${GAP}*(\{(?:/\*[^]*?\*/|//.*|[^{}])*)`,
  'g',
);
const SPACED_SHORTHAND = lazyPattern(String.raw`[{,]${GAP}*([$\p{ID_Continue}]+)${GAP}+(?=,)`, 'g');

export const SCANNED: Pin = {
  cause: 'convention',
  detail: "Node.js would stop finding the names of 'module.exports' at the space before its comma",
};

/** The bindings whose shorthands must stay shorthands for the scan's sake. */
export function spacedShorthands({ globals, bindings }: Resolution, text: string | undefined): Binding[] {
  if (!text || !globals.has('module')) return [];
  const literals = [...text.matchAll(LITERAL)].map(([, literal]) => literal!);
  const names = new Set(
    literals.flatMap((literal) => [...literal.matchAll(SPACED_SHORTHAND())].map(([, name]) => name)),
  );
  if (names.size === 0) return [];
  return bindings.filter(
    (binding) => names.has(binding.name) && binding.occurrences.some(({ form }) => form === 'shorthand'),
  );
}
