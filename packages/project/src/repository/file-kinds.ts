// What a path says of a file.
import { basename, dirname, join } from 'node:path';
import { append, extensionOf, fileKindOf, isScript } from '@alphaname/scopes/internal';
import { attempt } from '../files/file-error';
import { disk } from './disk';

/** JavaScript or TypeScript, by its extension or else by its first line. */
export function isCode(path: string, text: string): boolean {
  return isScript(path) || (!fileKindOf(path) && /^#!.*\b(node|tsx|bun|deno)\b/.test(text));
}

export function isComponent(path: string): boolean {
  return fileKindOf(path)?.role === 'component';
}

/** It holds imports of its own, in a syntax that is not read. */
export function isUnreadModule(path: string): boolean {
  return fileKindOf(path)?.isModule === true;
}

export function isModule(path: string): boolean {
  return isScript(path) || isComponent(path) || isUnreadModule(path);
}

export function isDeclaration(path: string): boolean {
  return fileKindOf(path)?.language === 'dts';
}

/** It is known to be no module with names. */
export function isAsset(path: string): boolean {
  return fileKindOf(path) !== undefined && !isModule(path);
}

export function withoutScriptExtension(path: string): string {
  return isScript(path) ? path.slice(0, -extensionOf(path).length) : path;
}

export function hasExtension(path: string): boolean {
  return basename(path).includes('.');
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

/** What a specifier would most likely call the file: `a` for `a.ts`, `a.ios.js` and `a/index.ts`. */
export function shortNames(path: string): string[] {
  const name = basename(path).replace(/(?<=.)\..*/, '');
  return name === 'index' ? [name, basename(dirname(path))] : [name];
}

const VARIANT_SUFFIX = /(?<=.)(\.(ios|android|native|web))?(\.d)?$/i;

/** Finds the files that one specifier means to different tools: `a.ts`, `a.js`, `a.d.ts`, `a.ios.js`. */
export class Variants {
  readonly #folders = new Map<string, Map<string, string[]>>();

  /** The file itself is among them. */
  of(path: string): readonly string[] {
    return this.#in(dirname(path)).get(stemOf(basename(path))) ?? [path];
  }

  #in(folder: string): Map<string, string[]> {
    let byStem = this.#folders.get(folder);
    if (byStem) return byStem;
    this.#folders.set(folder, (byStem = new Map<string, string[]>()));
    for (const entry of attempt('read', folder, () => disk.list(folder))) {
      if (entry.isFile()) append(byStem, stemOf(entry.name), join(folder, entry.name));
    }
    return byStem;
  }
}

function stemOf(name: string): string {
  if (!isScript(name)) return name;
  return `${withoutScriptExtension(name).replace(VARIANT_SUFFIX, '')}/${fileKindOf(name)!.moduleSystem ?? ''}`;
}
