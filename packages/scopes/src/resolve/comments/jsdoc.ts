import { GAP, NAME, NAME_START } from './name';
import { PRIMITIVES, readType, type Role } from './type-expression';

/** Its offset counts from the start of the comment's text. */
export interface DocWord {
  readonly name: string;
  readonly offset: number;
}

/** A name in a JSDoc comment. */
export interface DocName extends DocWord {
  /**
   * Beside the roles in a type: the names after `@param` and `@template`, those that `@typedef`, `@callback` and `@import`
   * declare, and the keyword of `import('./a')`.
   */
  readonly role: Role | 'parameter' | 'template' | 'typedef' | 'import' | 'module';
  /** It is looked up from within the documented function or class, where the parameters are. */
  readonly isInside: boolean;
  /** For a name in the braces of `@import`: the imported name, which is the same word unless there is an `as`. */
  readonly imported?: DocWord;
  /** Of an `import()`, or of an `@import` unless this is its default. */
  readonly specifier?: string;
  /** If it refers to something: the `b` and `c` of `a.b.c`. */
  readonly members?: readonly DocWord[];
  /** It stands after `typeof`. */
  readonly isQueried?: boolean;
}

export interface Doc {
  readonly names: readonly DocName[];
  /** It has a `@typedef` or a `@callback`. Its templates are then that type's, and reach no further than the comment. */
  readonly declaresType: boolean;
}

type TagKind =
  | 'parameter'
  | 'template'
  | 'alias'
  | 'callback'
  | 'import'
  | 'returns'
  | 'inside'
  | 'outside'
  | 'link'
  | 'see';

const TAGS: Record<TagKind, string> = {
  parameter: 'param arg argument',
  template: 'template typeParam typeparam',
  alias: 'typedef',
  callback: 'callback',
  import: 'import',
  returns: 'returns return',
  inside: 'this extends augments implements throws exception yields yield',
  outside:
    'type satisfies enum property prop const constant member var define private protected public package',
  link: 'link linkcode linkplain inheritDoc',
  see: 'see memberof memberOf lends',
};
const KINDS = new Map(
  Object.entries(TAGS).flatMap(([kind, tags]) => tags.split(' ').map((tag) => [tag, kind as TagKind])),
);
const MAY_OMIT_BRACES = new Set(['type', 'this', 'enum', 'extends', 'augments', 'implements']);

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y');

const TAG = new RegExp(String.raw`@(?<=[\s*{}]@)(${[...KINDS.keys()].join('|')})\b`, 'g');
const TYPE_START = sticky(String.raw`${GAP}(?=\{(?!@))`);
const BARE_TYPE = sticky(String.raw`[ \t]+(${NAME})`);
const TYPE_ARGUMENTS_START = sticky(String.raw`[\w$.]*(?=<)`);
const SUBJECT = sticky(String.raw`${GAP}(?:[\[\x60]\s*|\.\.\.)?(${NAME})`);
const TEMPLATE_NAME = sticky(String.raw`${GAP}(?:(?:const|in|out)\s+)*(${NAME})`);
const TEMPLATE_DEFAULT_START = sticky(String.raw`${GAP}(?=\[)`);
const COMMA = sticky(String.raw`[ \t]*,`);
const IMPORT_CLAUSE_START = sticky(String.raw`(?=[^@"']*\bfrom${GAP}["']([^"'\n]*))`);
const IMPORT_CALL = sticky(String.raw`import\(\s*["']([^"'\n]+)["'][^()]*\)`);
const MEMBER = sticky(String.raw`\.(${NAME})`);
const AFTER_TYPEOF = sticky(String.raw`(?<=\btypeof\s+)`);
const IMPORTED = sticky(String.raw`(?:[\s*{},]|\bas\b|\btype\s(?!from\b))*(?!from${GAP}["'])(${NAME})`);
const ALIAS_FOLLOWS = sticky(String.raw`\s+as\s`);
/** Not the scheme of a URL, nor the start of a path. */
const LINK = sticky(String.raw`${GAP}(${NAME})(?=[\s}|#~(]|\.(?!\/))`);
/** After `@see`, a word may also be the first of a sentence. */
const SEE = sticky(String.raw`[ \t]+(${NAME})(?=[#~(]|\.${NAME_START}|\.?[ \t]*(?:$|[\r\n]|- ))`);

/** The names in the text of a `/**` comment. */
export function readJsDoc(text: string): Doc {
  const reader = new TagReader(text);
  TAG.lastIndex = 0;
  for (let tag = TAG.exec(text); tag; tag = TAG.exec(text))
    TAG.lastIndex = reader.read(tag[1]!, TAG.lastIndex);
  return reader;
}

export function namesWithRole(names: readonly DocName[], wanted: DocName['role']): Set<string> {
  return new Set(names.filter(({ role }) => role === wanted).map(({ name }) => name));
}

class TagReader {
  readonly names: DocName[] = [];
  declaresType = false;
  #at = 0;
  /** The parameters of the `@callback` being read, which are not those of any function in the code. */
  #callbackParameters: Set<string> | undefined;

  constructor(private readonly text: string) {}

  /** Reads what follows a tag, and gives the offset where it stopped. */
  read(tag: string, offset: number): number {
    this.#at = offset;
    const kind = KINDS.get(tag)!;
    switch (kind) {
      case 'parameter':
        this.#parameter();
        break;
      case 'template':
        this.#templates();
        break;
      case 'alias':
      case 'callback':
        this.#alias(kind);
        break;
      case 'import':
        this.#imports();
        break;
      case 'link':
      case 'see':
        this.#add(this.#name(kind === 'link' ? LINK : SEE), 'any', true);
        break;
      default:
        if (!this.#type(TYPE_START, kind !== 'outside') && MAY_OMIT_BRACES.has(tag))
          this.#bareType(kind !== 'outside');
        if (kind === 'returns') this.#callbackParameters = undefined;
    }
    return this.#at;
  }

  #parameter(): void {
    const typeCameFirst = this.#type(TYPE_START, true);
    const name = this.#name(SUBJECT);
    if (!this.#callbackParameters) this.#add(name, 'parameter', true);
    else if (name) this.#callbackParameters.add(name);
    if (!typeCameFirst) this.#type(TYPE_START, true);
  }

  #templates(): void {
    this.#type(TYPE_START, true);
    do {
      const first = this.names.length;
      if (!this.#type(TEMPLATE_DEFAULT_START, true)) this.#add(this.#name(TEMPLATE_NAME), 'template', true);
      // Read as a type, `[T = Default]` starts with the name that it declares.
      else if (this.names[first]) this.names[first] = { ...this.names[first], role: 'template' };
    } while (this.#skip(COMMA));
  }

  #alias(kind: 'alias' | 'callback'): void {
    this.#type(TYPE_START, false);
    const name = this.#name(SUBJECT);
    // `@typedef a.b` adds to whatever `a` is.
    this.#add(name, this.text[this.#at] === '.' ? 'any' : 'typedef', false);
    this.declaresType = true;
    this.#callbackParameters = kind === 'callback' ? new Set() : undefined;
  }

  #imports(): void {
    const specifier = this.#name(IMPORT_CLAUSE_START);
    if (specifier === undefined) return;
    const start = this.#at;
    let original: DocName['imported'];
    for (let name = this.#name(IMPORTED); name; name = this.#name(IMPORTED)) {
      const word = { name, offset: this.#at - name.length };
      const isListed = this.text.lastIndexOf('{', word.offset) >= start;
      if (this.#skip(ALIAS_FOLLOWS)) {
        original = word;
        continue;
      }
      this.names.push({
        ...word,
        role: 'import',
        specifier: isListed || /\bas\s+$/.test(this.text.slice(start, word.offset)) ? specifier : undefined,
        isInside: false,
        imported: isListed ? (original ?? word) : undefined,
      });
      original = undefined;
    }
  }

  #bareType(isInside: boolean): void {
    const name = this.#name(BARE_TYPE);
    if (!name || PRIMITIVES.has(name)) return;
    this.#add(name, this.text[this.#at] === '.' ? 'any' : 'type', isInside);
    this.#type(TYPE_ARGUMENTS_START, isInside);
  }

  #type(opening: RegExp, isInside: boolean): boolean {
    if (!this.#skip(opening)) return false;
    const callbackParameters = this.#callbackParameters;
    this.#at = readType(this.text, this.#at, (name, offset, role) => {
      if (role === 'value' && callbackParameters?.has(name)) role = 'own';
      this.#addAt({ name, offset, role, isInside: isInside && !callbackParameters });
    });
    return true;
  }

  /** Adds the name that was just read, if there was one. */
  #add(name: string | undefined, role: DocName['role'], isInside: boolean): void {
    if (name) this.#addAt({ name, offset: this.#at - name.length, role, isInside });
  }

  /** A reference is added with the rest of its path. */
  #addAt(found: DocName): void {
    const { name, offset, role, isInside } = found;
    if (role !== 'type' && role !== 'value' && role !== 'any') return void this.names.push(found);
    const resumeAt = this.#at;
    this.#at = offset;
    const isQueried = role !== 'type' && this.#skip(AFTER_TYPEOF) !== null;
    const specifier = name === 'import' ? this.#name(IMPORT_CALL) : undefined;
    if (!specifier) this.#at += name.length;
    const members: DocWord[] = [];
    for (let member; (member = this.#name(MEMBER));)
      members.push({ name: member, offset: this.#at - member.length });
    this.names.push({
      name,
      offset,
      role: specifier ? 'module' : role,
      isInside,
      specifier,
      members,
      isQueried,
    });
    this.#at = resumeAt;
  }

  #name(pattern: RegExp): string | undefined {
    return this.#skip(pattern)?.[1];
  }

  #skip(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}
