import { partitionPoint } from '../support/partition-point';

// A compiler knows the Unicode of its day, while a regular expression here knows that of the running Node.

declare function require(path: './unicode-ages'): typeof import('./unicode-ages');

/** Old characters that only a later version made letters, or parts of identifiers. */
const RECLASSIFIED = [
  { version: 8, characters: /[\u19b0-\u19c0\u19c8\u19c9]/ },
  { version: 12, characters: /[\u1cf2\u1cf3]/ },
  { version: Infinity, characters: /\u200c|\u200d|\u30fb|\uff65/ },
];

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
  return (
    run.version > version ||
    RECLASSIFIED.some((late) => late.version > version && late.characters.test(character))
  );
}
