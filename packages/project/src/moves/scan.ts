// Finds what may be a path in a text of any kind: code, a config, a page or prose. It goes by the characters around the
// path, so a file need not parse. Whether the path leads anywhere is not asked here.
import { basename, posix } from 'node:path';
import { fileKindOf } from '@alphaname/scopes/internal';
import { getLocation } from 'jsonc-parser';
import { isRelative } from '../modules/specifiers';
import { isModule } from '../repository/file-kinds';
import { MAIN_FIELDS } from '../repository/manifest';

export interface WrittenPath {
  readonly start: number;
  readonly end: number;
  /** What stands in that range, with a slash between the arguments of a `join`. */
  readonly text: string;
  /**
   * - `specifier`: a module is loaded by it.
   * - `link`: it starts at its file's folder, or at `base`.
   * - `string`: a whole string or a config's value, which may start at its file or at a folder above.
   * - `argument`: it starts at the working folder.
   * - `prose`: it stands among other words.
   */
  readonly form: 'specifier' | 'link' | 'string' | 'argument' | 'prose';
  /** The rest of a glob or of a computed path: of `./pages/${name}.js`, the text is `./pages/`, and this is `*.js`. */
  readonly pattern?: string;
  /** The pattern stands for what a program computes, which may have slashes. */
  readonly isComputed?: boolean;
  /** Its place shows that it is a path, even if it is a plain word such as `src`. */
  readonly isSure?: boolean;
  /** Though it is no specifier, a folder means its index, as in `"main": "lib"`. */
  readonly isLoaded?: boolean;
  /** The value of the constant that it is joined to, as a path from its file's folder. */
  readonly base?: string;
  /** What stands between two arguments of a `join`. */
  readonly separator?: string;
  /** It starts at the top of this repository on the web, as `owner/name`. */
  readonly site?: string;
  /** It is a URL, so a space is written `%20`. */
  readonly isUrl?: boolean;
}

type Reading = Omit<WrittenPath, 'start' | 'end' | 'text' | 'pattern' | 'isComputed'>;

/** Brackets count only as routers use them, in `(shop)/[id].tsx`, and braces only in a glob or a gap. */
const TOKEN =
  /(?:\$\{[^{}\n]{0,99}\}|(?<=['"])#|[\p{L}\p{N}\p{M}_.@~$%+*/-]|(?<=\/)\([\w.-]+\)|(?<=\/)\[[\w.[\]-]+\]|\{[\w.-]*,[\w.,-]*\})+/gu;
/** A link to a file as it is now. One to a tag or a commit stays true. */
const ON_THE_WEB =
  /^\/\/(?:github|gitlab)\.com\/([\w.-]+\/[\w.-]+)(?:\/-)?\/(?:blob|tree|raw)\/(?:main|master|HEAD)\//;
const WILDCARD = /\*|\$?\{/;
const GAP = /\$\{[^{}]*\}/g;
const QUOTES = /['"`]/;
/** How far around a path its place is judged. What is longer is data, such as Base64. */
const REACH = 200;

const OWN_FOLDER = String.raw`_*dirname|import\.meta\.dirname|(?:\w+\.)?dirname\((?:__filename|[\w.]+\(import\.meta\.url\))\)`;
const JOIN = new RegExp(
  String.raw`\b(?<!(?:require|meta|Promise)\.)(?:join|resolve)\(\s*(?:(?<from>${OWN_FOLDER}|[\w$.]+(?:\(\))?)\s*,\s*)?` +
    String.raw`(?<quote>['"\`])(?<pieces>[^'"\`\n]+(?:\k<quote>\s*,\s*\k<quote>[^'"\`\n]+)*)\k<quote>`,
  'dg',
);
const SEPARATOR = /['"`]\s*,\s*['"`]/g;
const IS_OWN_FOLDER = new RegExp(`^(?:${OWN_FOLDER})$`);
const HOLDS_OWN_FOLDER = new RegExp(String.raw`([\w$]+)\s*=\s*(?:${OWN_FOLDER})\s*[;\n]`, 'g');

// These match the end of what comes before a path, less its quote.
const DECLARED = /\b(?:const|let|var)\s+([\w$]+)\s*=\s*[\w$.(]*$/;
const LOADS =
  /(?:\b(?:from|import|module)\s*|(?:\b(?:import|require|meta\.resolve|require\.(?:resolve|context)|meta\.glob\w*)|\.(?:\w*[mM]ock\w*|(?:require|import)Actual))(?:<.*>)?\s*\(\s*(?:\/\*.*\*\/\s*)*\[?\s*|@(?:use|forward)\s+)$/;
const LINKS = /(?:\]\(<?|^\s*\[[^\]]+\]:\s*|\burl\(\s*|\b(?:href|src|poster)=|<reference\s+path\s*=\s*)$/;
const USES_DISK =
  /\b(?:(?:read|write|append|copy)(?:File|dir|J[sS]\w+)|exists|l?stat|access|mkdir|rm|unlink|create\w+Stream|spawn|exec(?:File)?|fork|glob(?:by)?|static)(?:\.sync|Sync)?\(\s*\[?\s*$/;
const JOINED_TO = /(?:([\w$.]+)\s*\+\s*['"`]|<(\w+)>)$/;
const IN_COMMENT = /(?:^|\s)(?:\/\/|\/\*|<!--)|^\s*\*/;
/** The key of a value, or of the list that it is in. */
const KEY = /([\w-]+)['"]?\s*[:=]\s*(?:\[[^[\]]*|(?:-[^\n]*\n\s*)*-\s*)?$/;
const TAKES_FOLDERS =
  /(?:\b(?:eslint|prettier|oxlint|standard|xo|mocha|ava|tap|jest|babel|nodemon|rimraf|rm|cp|cd|COPY)|\b(?:vitest run|node --test|biome \w+|tsc -[pb]))\s[^&|;"\n]*(?<=[^\w-])(?<!(?:--(?!write|check|fix|recursive|cache)[\w-]+|=)\s*)$/;

const PATH_KEY =
  /^(?:in|ex)cludes?$|^(?:baseUrl|workspaces|packages|main|entry|entryPoints|spec|src|source|handler|context)$|(?:dir|director(?:y|ie)|folder|root|path|file|ignorePattern)s?$/i;
/** Each line is a path. */
const PATH_LIST = /^\.\w*ignore$|^CODEOWNERS$|^\.gitattributes$/;
/** In a package.json or a tsconfig, a key is a name for others to use, however much it looks like a path. */
const HAS_NAMES_FOR_KEYS = /^(?:package|[jt]sconfig.*|deno|import.?map)\.jsonc?$/;
const PATHS_FOR_KEYS = new Set<unknown>(['browser', 'react-native', 'jest', 'lint-staged', 'knip']);

/**
 * In the order of the text, with the longer reading first where two overlap: `'a b.js'` may be one path, or end in one.
 * `isWanted` saves the work on those that cannot matter.
 */
export function scanPaths(text: string, path: string, isWanted: (written: string) => boolean): WrittenPath[] {
  return new Scanner(text, path).scan(isWanted);
}

class Scanner {
  readonly #name: string;
  readonly #isCode: boolean;
  readonly #isConfig: boolean;
  /** The constants that hold a folder, each as a path from the file's own. */
  readonly #folders = new Map<string, string>();
  readonly #found: WrittenPath[] = [];

  constructor(
    private readonly text: string,
    path: string,
  ) {
    this.#name = basename(path);
    this.#isCode = isModule(path) || /^#!.*\b(?:node|tsx|bun|deno)\b/.test(text);
    this.#isConfig = fileKindOf(path)?.role === 'config' || /^\.\w+rc$/.test(this.#name);
  }

  scan(isWanted: (written: string) => boolean): WrittenPath[] {
    const { text } = this;
    for (const [, name] of text.includes('dirname') ? text.matchAll(HOLDS_OWN_FOLDER) : [])
      this.#folders.set(name!, '.');
    const joins = this.#isCode ? [...text.matchAll(JOIN)].flatMap((call) => this.#readJoin(call)) : [];
    const takesNoWords = this.#isCode || ['asset', 'page'].includes(fileKindOf(this.#name)?.role ?? '');
    let next = 0;
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      while (next < joins.length && joins[next]![1] <= index) next++;
      if (index >= (joins[next]?.[0] ?? Infinity)) continue;
      if (token.length > REACH) continue;
      const quoted = this.#quotedAt(index);
      // Most of a text is names and words. Only a config or a command calls a folder by a bare word.
      if (
        quoted === undefined &&
        takesNoWords &&
        !token.includes('/') &&
        !fileKindOf(token.replace(/\.$/, ''))
      )
        continue;
      // A query or a fragment is no part of the path.
      const isWhole = quoted !== undefined && /^(?:[?#]|$)/.test(quoted.slice(token.length));
      if (quoted !== undefined && !isWhole && /[./]/.test(quoted) && isWanted(quoted))
        this.#read(index, quoted, true);
      if (isWanted(token)) this.#read(index, isWhole ? token : token.replace(/(?<=[^./])\.+$/, ''), isWhole);
    }
    return this.#found.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  /** `join(__dirname, 'a', 'b.js')`. Gives the range that it has dealt with. */
  #readJoin({ groups, indices, index }: RegExpExecArray): [start: number, end: number][] {
    const { from, pieces } = groups as { from?: string; pieces: string };
    const [start, end] = indices!.groups!.pieces!;
    const isOwn = from !== undefined && IS_OWN_FOLDER.test(from);
    const base = from === undefined ? undefined : this.#folders.get(from);
    // `names.join('/')`, or a promise's `resolve('done')`.
    if (from === undefined && !/path\.$/i.test(this.#before(index))) return [];
    const isWorking = from === undefined || /cwd|root/i.test(from);
    const form = isOwn || base !== undefined ? 'link' : isWorking ? 'argument' : 'string';
    // `join(folder, '*.js')` says nothing of where it looks.
    if (form !== 'link' && pieces.search(WILDCARD) === 0) return [[start, end]];
    const separator = pieces.match(SEPARATOR)?.[0];
    const rest = laterSteps(this.#after(end + 1));
    const reading: Reading = {
      form,
      isSure: form !== 'string',
      base: base === '.' ? undefined : base,
      separator,
    };
    this.#add(start, pieces, reading, rest || this.#computedEnd(end));

    const name = DECLARED.exec(this.#before(index))?.[1];
    if (name && form === 'link' && rest === '' && !pieces.includes('${'))
      this.#folders.set(name, posix.join(base ?? '.', pieces.replace(SEPARATOR, '/')));
    return [[start, end]];
  }

  #read(start: number, written: string, isQuoted: boolean): void {
    const web = ON_THE_WEB.exec(written);
    if (web)
      return this.#add(
        start + web[0].length,
        written.slice(web[0].length),
        { form: 'prose', isUrl: true, site: web[1] },
        '',
      );
    const before = this.#before(start);
    const tail = isQuoted ? this.#computedEnd(start + written.length) : '';
    // `${__dirname}/a`, `$ROOT/a`, `root + '/a'` and `<rootDir>/a` are all a folder's name, and a path from there.
    const head = /^\$(?:\{(.*?)\}|([A-Z_]+))(?=\/)/.exec(written);
    const joined = head ?? (written.startsWith('/') ? JOINED_TO.exec(before) : null);
    if (joined) {
      const skipped = (head?.[0].length ?? 0) + 1;
      const [name, rest] = [joined[1] ?? joined[2]!, written.slice(skipped)];
      const reading = this.#from(name);
      const isAnywhere = reading.form !== 'link' && name !== 'rootDir' && rest.search(WILDCARD) === 0;
      return isAnywhere ? undefined : this.#add(start + skipped, rest, reading, tail);
    }
    const reading = isQuoted
      ? this.#quoted(written, before.slice(0, -1), start)
      : this.#unquoted(written, before, start);
    if (reading) this.#add(start, written, reading, tail);
  }

  #from(name: string): Reading {
    const base = IS_OWN_FOLDER.test(name) ? '.' : this.#folders.get(name);
    if (base !== undefined) return { form: 'link', isSure: true, base: base === '.' ? undefined : base };
    // `${origin}/api` is no folder of ours.
    return /root|dir|folder|[cp]wd|workspace/i.test(name)
      ? { form: 'argument', isSure: true }
      : { form: 'prose' };
  }

  #quoted(written: string, before: string, start: number): Reading | undefined {
    const after = this.#after(start + written.length);
    if (this.#isCode && /\bURL\(\s*$/.test(before) && /^.\s*,\s*import\.meta\.url/.test(after)) {
      const name = DECLARED.exec(before.replace(/new\s+URL\(\s*$/, ''))?.[1];
      if (name && /(^\.*|\/)$/.test(written)) this.#folders.set(name, posix.normalize(`${written}/.`));
      return { form: 'link', isSure: true, isUrl: true };
    }
    if (LINKS.test(before)) return this.#link(written);
    // An example in a README is not loaded from where it stands.
    if (LOADS.test(before))
      return /\.(md|markdown|snap|txt)$/i.test(this.#name)
        ? { form: 'prose' }
        : { form: 'specifier', isSure: true };
    if (!this.#isCode && !this.#isConfig) return { form: 'prose' };
    if (this.#isCode && USES_DISK.test(before)) return { form: 'argument', isSure: true };
    if (this.#isCode && IN_COMMENT.test(lastLineOf(before))) return { form: 'prose' };
    if (HAS_NAMES_FOR_KEYS.test(this.#name)) return this.#inManifest(written, start);
    // In other code, `{ path: 'users' }` is more likely a route.
    const isSetting = this.#isConfig || /[.-]conf(ig)?\.|^\./.test(this.#name);
    return { form: 'string', isSure: isSetting && PATH_KEY.test(KEY.exec(before)?.[1] ?? '') };
  }

  #inManifest(written: string, start: number): Reading | undefined {
    const { path: keys, isAtPropertyKey } = getLocation(this.text, start);
    const [field] = keys;
    if (isAtPropertyKey) return PATHS_FOR_KEYS.has(field) && keys.length > 1 ? { form: 'string' } : undefined;
    if (field === 'name' || field === 'keywords') return undefined;
    const key = String(keys.findLast((one) => typeof one === 'string'));
    const isSure =
      field === 'directories' || keys[1] === 'paths' || (field !== 'scripts' && PATH_KEY.test(key));
    // What a build is yet to make starts at the file too.
    const isLink = isRelative(written)
      ? keys[1] !== 'paths' && field !== 'scripts'
      : /^(out|declaration)Dir$/.test(key);
    const isLoaded = keys[1] === 'paths' || field === 'imports' || MAIN_FIELDS.includes(String(field));
    return { form: isLink ? 'link' : 'string', isSure: isSure || isLink || isLoaded, isLoaded };
  }

  #unquoted(written: string, before: string, start: number): Reading | undefined {
    const line = lastLineOf(before);
    if (LINKS.test(line)) return this.#link(written);
    // In code, `res.json` is no file, and `a/b` is a division.
    if (this.#isCode && !IN_COMMENT.test(line) && !/^\.\.?\/\w|\w\/.*\.\w+$/.test(written)) return undefined;
    if (PATH_LIST.test(this.#name) && /^!?$/.test(line)) return { form: 'string', isSure: true };
    const endsLine = /^[ \t]*(#|\r?\n|$)/.test(this.#after(start + written.length));
    if (this.#isConfig && endsLine && /(^\s*-|[:=])\s*$/.test(line))
      return { form: 'string', isSure: PATH_KEY.test(KEY.exec(before)?.[1] ?? '') };
    return !this.#isCode && /^\w/.test(written) && TAKES_FOLDERS.test(line) && !/\.(md|txt)$/.test(this.#name)
      ? { form: 'argument', isSure: true }
      : { form: 'prose' };
  }

  #link(written: string): Reading {
    // In a component, `./about` may be a route.
    if (this.#isCode) return { form: 'string', isUrl: true };
    return { form: isRelative(written) ? 'link' : 'string', isSure: true, isUrl: true };
  }

  /** `tail` is a glob for what the program appends. */
  #add(start: number, written: string, reading: Reading, tail: string): void {
    const plain = (text: string): string => (reading.separator ? text.replace(SEPARATOR, '/') : text);
    const wildcard = written.search(WILDCARD);
    const isOpen = wildcard >= 0 || (tail !== '' && !tail.startsWith('/'));
    const fixed = written.slice(0, wildcard < 0 ? undefined : wildcard);
    // Only whole steps can be followed.
    const kept = isOpen ? fixed.replace(reading.separator ? /[^/'"`]*$/ : /[^/]*$/, '') : written;
    const pattern = plain(written.slice(kept.length)).replace(GAP, '*') + tail;
    const isComputed = tail !== '' || written.includes('${');
    if (/^\/?$/.test(kept) && reading.form !== 'link' && (isComputed || !/[./]/.test(pattern))) return;
    const place = { start, end: start + kept.length, text: plain(kept) };
    this.#found.push({ ...reading, ...place, ...(pattern && { pattern, isComputed }) });
  }

  /** `'./locales/' + name` */
  #computedEnd(end: number): string {
    return this.#isCode && /^.\s*\+/.test(this.#after(end)) ? '*' : '';
  }

  /** The content of the string that starts here, if one does. */
  #quotedAt(start: number): string | undefined {
    const quote = this.text[start - 1];
    if (quote === undefined || !QUOTES.test(quote)) return undefined;
    const after = this.#after(start);
    const content = after.slice(0, Math.max(after.indexOf(quote), 0));
    return content === '' || content.includes('\n') ? undefined : content;
  }

  #before(offset: number): string {
    return this.text.slice(Math.max(0, offset - REACH), offset);
  }

  #after(offset: number): string {
    return this.text.slice(offset, offset + REACH);
  }
}

/** As a glob: the arguments that follow, such as `, name, 'a.js')`. */
function laterSteps(text: string): string {
  const steps = text.matchAll(
    /\s*,\s*(?:'([^']*)'|"([^"]*)"|(?:\([^()]*\)|[^\s,()])(?:\([^()]*\)|[^,()])*)/gy,
  );
  return Array.from(steps, ([, single, double]) => `/${single ?? double ?? '*'}`).join('');
}

function lastLineOf(text: string): string {
  return text.slice(text.lastIndexOf('\n') + 1);
}
