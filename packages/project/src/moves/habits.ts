// A path need not spell its file's name in full. When the file moves, the new path leaves out what the old one did.
//
//     spelled     file          moved to      is spelled
//     a           a.ts          b.ts          b
//     a.js        a.ts          b.ts          b.js
//     a           a/index.js    b/index.js    b
//     a           a.js          b.mjs         b.mjs
import { basename, dirname, extname, join, sep } from 'node:path';

const SCRIPT_ENDING = /(\.d)?\.[cm]?[jt]sx?$/;
/** What every tool finds unasked. */
const IMPLIED_ENDING = /(\.d)?\.[jt]sx?$/;
const INDEX = /^_?index\./;

export function withoutEnding(path: string): string {
  return path.replace(SCRIPT_ENDING, '');
}

export function asCompiled(path: string): string {
  return path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}

/** Whether a path may mean a file, by the rules of any tool. Both are absolute, or both are the end of a path. */
export function mayMean(spelled: string, file: string): boolean {
  if (SCRIPT_ENDING.test(spelled) && SCRIPT_ENDING.test(file))
    return withoutEnding(spelled) === withoutEnding(file);
  const plain = withoutUnderscore(file);
  const tail = [file, plain].find((one) => one.startsWith(spelled))?.slice(spelled.length);
  return tail !== undefined && /^(([\\/]index)?(\.(ios|android|native|web|d))?\.\w+)?$/.test(tail);
}

/** The ways to spell `moved`, the one that keeps the habit first, and each later one more explicit. */
export function spellingsOf(spelled: string, file: string, moved: string): string[] {
  if (spelled === file) return [moved];
  if (!file.startsWith(spelled) && withoutUnderscore(file).startsWith(spelled))
    return spellingsOf(spelled, withoutUnderscore(file), withoutUnderscore(moved));
  const explicit = asCompiled(moved);
  if (!file.startsWith(spelled)) {
    const isSameKind = SCRIPT_ENDING.exec(file)?.[0] === SCRIPT_ENDING.exec(moved)?.[0];
    return [
      isSameKind || spelled.endsWith('.d.ts')
        ? withoutEnding(moved) + spelled.slice(withoutEnding(spelled).length)
        : explicit,
    ];
  }
  const ending = file.slice(spelled.length).replace(/^[\\/]index/, '');
  const bare = moved.endsWith(ending) ? moved.slice(0, -ending.length) : moved.replace(IMPLIED_ENDING, '');
  if (bare === moved) return [explicit];
  const namesIndex = basename(spelled) === 'index' && !file.startsWith(spelled + sep);
  return [...(basename(bare) === 'index' && !namesIndex ? [dirname(bare)] : []), bare, explicit];
}

/** What a path's last step may be, less its suffixes, if it means this file or folder. */
export function lastStepsOf(path: string): string[] {
  const name = basename(withoutUnderscore(path));
  return [
    ...new Set([basename(path), name, ...(INDEX.test(name) ? [basename(dirname(path))] : [])].map(stemOf)),
  ];
}

/** `a` of `src/a.test.ts`. A dot at the start belongs to the stem. */
export function stemOf(path: string): string {
  return basename(path).replace(/(?<=.)\..*/s, '');
}

/** Sass finds `_colors.scss` by `colors`. */
function withoutUnderscore(path: string): string {
  return /^\.s[ac]ss$/.test(extname(path)) ? join(dirname(path), basename(path).replace(/^_/, '')) : path;
}
