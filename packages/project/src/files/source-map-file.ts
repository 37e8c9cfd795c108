// The FILE.map that `--source-map` puts beside a file. It is a patch like any other, so an undo takes it back too.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import type { SourceMap } from '@alphaname/text';
import { decode } from './encoding';
import type { SourceFile } from './find';
import { makePatch, type Patch, toSplices } from './patch';
import { relativePosix } from './paths';
import { readBytes, readJson } from './read';

const MAP_COMMENT = /^[ \t]*\/[/*][#@] sourceMappingURL=([^\s*]+)/gm;
/** A URL with a scheme, or a path from the root. */
const ABSOLUTE = /^([a-z][\w+.-]*:|\/)/i;

export class SourceMapFile {
  /** The file's earlier map, to be composed with the new one. Without it, an inline map is looked for. */
  readonly input: object | undefined;
  /** Where the earlier map's sources start from. */
  readonly #inputFolder: string;

  constructor(
    private readonly file: SourceFile,
    text: string,
  ) {
    const folder = dirname(file.path);
    const url = [...text.matchAll(MAP_COMMENT)].at(-1)?.[1];
    // Our own earlier map comes first: we leave the comment as it is, so it may name an older one.
    const names = [`${basename(file.path)}.map`, ...(url && !ABSOLUTE.test(url) ? [url] : [])];
    const path = names.map((name) => resolve(folder, name)).find(existsSync);
    this.input =
      path === undefined ? undefined : (readJson(path, `the source map of ${file.name}`) as object);
    this.#inputFolder = path === undefined ? folder : dirname(path);
  }

  /** What makes `${destination}.map` hold this map. */
  patch(map: SourceMap, destination: string): Patch {
    const sources = map.sources.map((source) => {
      if (source !== this.file.name && ABSOLUTE.test(source)) return source;
      const path = source === this.file.name ? this.file.path : resolve(this.#inputFolder, source);
      return relativePosix(dirname(destination), path);
    });
    const text = `${JSON.stringify({ ...map, file: basename(destination), sources })}\n`;

    const name = `${this.file.name}.map`;
    const bytes = existsSync(`${destination}.map`) ? readBytes(`${destination}.map`, name) : undefined;
    const old = decode(bytes ?? Buffer.alloc(0));
    if (!old) throw new AlphanameError('file', `${name} exists, and is no source map.`);
    return makePatch(bytes, toSplices(old, [{ start: 0, end: old.text.length, text }], name), old.encoding);
  }
}
