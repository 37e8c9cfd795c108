// What a path alone says of a file.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { append } from '@alphaname/scopes/internal';
import { attempt } from '../../files/file-error';

export const SCRIPT = /\.[cm]?[jt]sx?$/i;
/** These hold imports of their own, in a syntax that is not read. */
export const COMPONENT = /\.(vue|svelte|astro|mdx|marko)$/i;
export const ASSET =
  /\.(css|s[ac]ss|less|styl|json[5c]?|ya?ml|toml|xml|html?|md|txt|csv|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|wav|webm|wasm|node|graphql|gql|glsl)$/i;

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

const VARIANT = /^(.+?)(?:\.(?:ios|android|native|web))?(?:\.d)?\.([cm]?)[jt]sx?$/i;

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
    for (const entry of attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }))) {
      if (entry.isFile()) append(byStem, stemOf(entry.name), join(folder, entry.name));
    }
    return byStem;
  }
}

function stemOf(name: string): string {
  return name.replace(VARIANT, '$1/$2');
}
