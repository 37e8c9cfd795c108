// The FILE.map that `--source-map` puts beside a file. It is a patch like any other, so an undo takes it back too.
import { basename, dirname, posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { type SourceMap, sourceUrl, staleMapReport } from '@alphaname/text';
import { decode } from './encoding';
import { exists } from '../repository/disk';
import type { SourceFile } from './find';
import { hashOf, makePatch, type Patch, toSplices } from '../change/patch';
import { relativePosix } from './paths';
import { readBytes, readJson } from './read';

const MAP_COMMENT = /^[ \t]*\/[/*][#@] sourceMappingURL=([^\s*]+).*/gm;
/** A URL with a scheme, or a path from the root. */
const ABSOLUTE = /^([a-z][\w+.-]*:|\/)/i;
/** In a map of ours, which text it describes. Other maps can only be judged by where their segments fall. */
const FINGERPRINT = 'x_alphaname_fingerprint';

export class SourceMapFile {
  /** The file's earlier map, to be composed with the new one. Without it, an inline map is looked for. */
  readonly input: object | false | undefined;
  readonly diagnostics: Diagnostic[] = [];
  /** What the earlier map's sources are relative to. */
  readonly #base: URL;

  constructor(
    private readonly file: SourceFile,
    private readonly text: string,
  ) {
    const named = [...text.matchAll(MAP_COMMENT)].at(-1)?.[1];
    // Our own earlier map comes first: we leave the comment as it is, so it may name an older one.
    const path = [`${file.path}.map`, ...(named ? pathsOf(named, file.path) : [])].find(exists);
    this.#base = pathToFileURL(path ?? file.path);
    if (path === undefined) return;

    const map = Object(readJson(path, `the source map of ${file.name}`)) as Record<string, unknown>;
    const isStale = FINGERPRINT in map && map[FINGERPRINT] !== fingerprintOf(text);
    if (isStale) this.diagnostics.push(staleMapReport({ file: file.name, line: 1, column: 1 }));
    this.input = !isStale && map;
  }

  /** What makes `${destination}.map` hold this map of `code`. */
  patch(map: SourceMap, code: string, destination: string): Patch {
    const sources = map.sources.map((source, index) => {
      const isOwn = source === sourceUrl(this.file.name) && map.sourcesContent[index] === this.text;
      return isOwn
        ? sourceUrl(relativePosix(dirname(destination), this.file.path))
        : this.#rebased(source, destination);
    });
    const fields = { ...map, file: basename(destination), sources, [FINGERPRINT]: fingerprintOf(code) };
    const text = `${JSON.stringify(fields)}\n`;

    const name = `${this.file.name}.map`;
    const bytes = exists(`${destination}.map`) ? readBytes(`${destination}.map`, name) : undefined;
    const old = decode(bytes ?? Buffer.alloc(0));
    if (!old) throw new AlphanameError('file', `${name} exists, and is no source map.`);
    return makePatch(bytes, toSplices(old, [{ start: 0, end: old.text.length, text }], name), old.encoding);
  }

  /** A source of the earlier map, as a URL from the new map's folder. */
  #rebased(source: string, destination: string): string {
    if (ABSOLUTE.test(source) || !URL.canParse(source, this.#base.href)) return source;
    const { pathname, search, hash } = new URL(source, this.#base);
    const route = posix.relative(posix.dirname(pathToFileURL(destination).pathname), pathname);
    return route.replace(/^[^/]*:/, './$&') + search + hash;
  }
}

/** The file that a comment's URL names, if it is on this machine. Some compilers put a plain path there. */
function pathsOf(url: string, from: string): string[] {
  return [url, sourceUrl(url)].flatMap((spelling) => {
    try {
      const resolved = new URL(spelling, pathToFileURL(from));
      return resolved.host === pathToFileURL(from).host ? [fileURLToPath(resolved)] : [];
    } catch {
      return [];
    }
  });
}

/** Other line ends, or a comment added at the end to name the map, move no token. */
function fingerprintOf(text: string): string {
  return hashOf(Buffer.from(text.replace(MAP_COMMENT, '').replaceAll('\r\n', '\n').trimEnd()))!.slice(0, 16);
}
