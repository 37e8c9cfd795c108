// What a file outside the run is to a name: something that may use it, or something that only repeats it.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileKindOf } from '@alphaname/scopes/internal';
import { isWithin, nearest, relativePosix } from '../files/paths';
import type { Tsconfigs } from '../files/tsconfig';

/** Code is parsed. In a page, which holds code that we do not read, and in a config, any whole word counts. */
export type Role = 'code' | 'page' | 'config';

const PROSE =
  /^(readme|licen[cs]e|copying|notice|change(s|log)|history|authors|contributors|(code)?owners)(?![a-z])/i;
const LOCK_FILE = /(^|[-.])(lock|shrinkwrap)\.(json|ya?ml|hcl)$|\.lockb$/;
const TOOL_STATE =
  /^\.(\w*ignore|git\w+|mailmap|editorconfig|pnp\..*|eslintcache|alphaname-.*)$|\.(sarif|diff|patch|tsbuildinfo)$/;
const OWN_CONFIG = /^alphaname\.config\./;
/** A name map, or a report that `--format` wrote. */
const OWN_OUTPUT =
  /^\s*\{\s*("format":\s*"alphaname-name-map"|"version": 1,\s*"summary"|"\$schema": "[^"]*sarif)/;

const OUTPUT_FOLDER =
  /(^|\/)(dist|coverage|storybook-static|\.(next|nuxt|output|svelte-kit|yarn|turbo|cache))\//;
/** Directly in a package. As often as not, these hold the scripts that do the building. */
const BUILD_FOLDER = /^(build|out)\//;
const COMPILED = /^\/\/# sourceMappingURL=/m;

export class Roles {
  readonly #packageFolder = nearest((folder) =>
    existsSync(join(folder, 'package.json')) ? folder : undefined,
  );

  constructor(
    private readonly root: string,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  /** Whether the path alone leaves it open that the file uses a name. */
  mayUseNames(path: string): boolean {
    const name = basename(path);
    const role = fileKindOf(path)?.role;
    if (role === 'asset' || (!role && PROSE.test(name))) return false;
    if (LOCK_FILE.test(name) || TOOL_STATE.test(name) || OWN_CONFIG.test(name)) return false;
    return !OUTPUT_FOLDER.test(relativePosix(this.root, path));
  }

  /** A file of a kind that we have never heard of, such as a Dockerfile, counts as a config. */
  of(path: string, text: string): Role | undefined {
    const role = fileKindOf(path)?.role ?? (/^#!.*\b(node|tsx|bun|deno)\b/.test(text) ? 'script' : 'config');
    if (OWN_OUTPUT.test(text) || this.#isBuilt(path, text, role === 'script')) return undefined;
    return role === 'script' ? 'code' : role === 'config' ? 'config' : 'page';
  }

  #isBuilt(path: string, text: string, isCode: boolean): boolean {
    if (isCode && COMPILED.test(text)) return true;
    const folder = this.#packageFolder(dirname(path)) ?? this.root;
    // A script that does the building names the sources, which lie outside its folder.
    if (BUILD_FOLDER.test(relativePosix(folder, path)) && !(isCode && /['"]\.\.\//.test(text))) return true;
    return this.tsconfigs
      .in(folder)
      .some(({ outDir }) => outDir && isWithin(outDir, path) && !isWithin(outDir, folder));
  }
}
