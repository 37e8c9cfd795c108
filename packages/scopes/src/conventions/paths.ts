// Which rules' `files` match a path.
import { cached } from '../cached';
import { append } from '../lists';

export type Globs = readonly string[];

const FROM_PACKAGE = /^\.?\//;
const GLOB_PARTS: Readonly<Record<string, string>> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  ',': '|',
  '}': ')',
};

/** Brackets and parentheses stand for themselves, as routers use both in the names of files. */
export const pathPattern = cached((globs: Globs): RegExp => {
  const sources = globs.map(
    (glob) =>
      (FROM_PACKAGE.test(glob) ? '^' : '') +
      glob.replace(FROM_PACKAGE, '').replace(/\*\*\/?|[^\w/-]/g, (part) => GLOB_PARTS[part] ?? `\\${part}`),
  );
  return new RegExp(`(?:^|/)(?:${sources.join('|')})(?:\\.\\w+)?$`);
});

/**
 * There are hundreds of globs, and compiling them all takes longer than renaming a small file. So each is filed under
 * a word that a path must hold in order to match it, and only the paths with that word try it.
 */
export function matchGlobs(lists: readonly Globs[]): (path: string) => Set<Globs> {
  const byWord = new Map<string, Globs[]>();
  for (const globs of lists)
    for (const glob of globs) for (const word of neededWords(glob)) append(byWord, word, globs);
  const words = [...byWord.keys()];
  return (path) => {
    const candidates = words.filter((word) => path.includes(word)).flatMap((word) => byWord.get(word)!);
    return new Set(candidates.filter((globs) => pathPattern(globs).test(path)));
  };
}

/** Any match holds one of these: the last word outside braces, or else the words of a choice such as `{page,layout}`. */
function neededWords(glob: string): string[] {
  const outside = glob.replace(/\{.*\}/, '*');
  if (outside.includes(',')) return [''];
  return outside.match(/\w+/g)?.slice(-1) ?? /^[^{]*\{(\w+(?:,\w+)*)\}/.exec(glob)?.[1]!.split(',') ?? [''];
}
