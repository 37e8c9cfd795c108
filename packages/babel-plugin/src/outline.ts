// Tells whether other plugins have added to a program, which is far cheaper than planning it again.
import type { types } from '@babel/core';
import type { Host } from './host';

/** Each node in order, followed by what a plugin may change in place: a name, the `let` of a declaration, a type. */
export type Outline = readonly (types.Node | string)[];

export function outlineOf({ types: t }: Host, program: types.Program): Outline {
  const outline: Outline[number][] = [];
  t.traverseFast(program, (node) => {
    const { name, kind, type } = node as { name?: unknown; kind?: string; type: string };
    outline.push(node, typeof name === 'string' ? name : (kind ?? type));
  });
  return outline;
}

/** True if nodes were only removed, as types are. */
export function isPartOf(part: Outline, whole: Outline): boolean {
  let at = 0;
  for (let index = 0; index < part.length; index += 2, at += 2) {
    at = whole.indexOf(part[index]!, at);
    if (at < 0 || whole[at + 1] !== part[index + 1]) return false;
  }
  return true;
}
