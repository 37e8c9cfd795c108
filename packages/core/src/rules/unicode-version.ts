import { partitionPoint } from '../partition-point';

// A compiler knows the Unicode of its day, while a regular expression here knows that of the running Node.

declare function require(path: './unicode-ages'): typeof import('./unicode-ages');

/** These are old, but became identifier characters only in Unicode 15.1: two joiners and two middle dots. */
const LATE_IDENTIFIER_CHARACTERS = new Set([0x200c, 0x200d, 0x30fb, 0xff65]);

let ages: { readonly start: number; readonly version: number }[] | undefined;

/** Whether a compiler that knows this major version of Unicode would not know the character as part of a name. */
export function isNewerThan(version: number, character: string): boolean {
  const code = character.codePointAt(0)!;
  if (code < 0x100) return false;
  ages ??= Array.from(require('./unicode-ages').runs.matchAll(/(\w+):(\d*)/g), ([, start, age]) => ({
    start: parseInt(start!, 16),
    version: age ? Number(age) : Infinity,
  }));
  const run = ages[partitionPoint(ages, ({ start }) => start <= code) - 1]!;
  return run.version > version || LATE_IDENTIFIER_CHARACTERS.has(code);
}
