// Finds the names in a JSDoc type, in TypeScript's syntax or Closure's. It builds no tree: what a word is can be
// told from the tokens beside it and the bracket around it, and a type that no checker would take does no harm.
import { GAP, NAME } from './name';

/** What a name in a comment stands for. */
export type Role =
  | 'type'
  | 'value'
  /** Whatever has the name: the target of a link, the first part of `a.b`. */
  | 'any'
  /** Something that the comment itself declares. No binding may take its name. */
  | 'own';

export type NameListener = (name: string, offset: number, role: Role) => void;

const TOKEN = new RegExp(
  // A name path; a name; a string; a number; punctuation.
  String.raw`${GAP}(?:((?:module|external|event):[\w@/.~#-]+)|(${NAME})|("[^"\n]*"|'[^'\n]*'|\d[\w.]*|\.\.\.|=>|[^]))`,
  'y',
);
const TEMPLATE_TEXT = /(?:[^`$\\]|\\[^]|\$(?!\{))*(`|\$\{|)/y;

const OPERATORS = new Set(
  'abstract asserts const extends in infer is keyof new readonly typeof unique as'.split(' '),
);
export const PRIMITIVES = new Set(
  `any array bigint boolean false function import never null number object promise string symbol this true
  undefined unknown void BigInt Boolean Function Null Number Object String Undefined Void`.split(/\s+/),
);
const CLOSERS = new Set([')', ']', '}', '>']);

interface Token {
  readonly text: string;
  readonly offset: number;
  readonly isName: boolean;
}

/** What stands between two commas or semicolons of a bracket. The names that it declares last as long. */
interface Member {
  readonly opener: string;
  /** It is one of the type parameters of a signature. */
  readonly declares: boolean;
  isOpen: boolean;
}

/** Reads the type that the bracket at `start` opens, and gives the offset after it. */
export function readType(text: string, start: number, listener: NameListener): number {
  const { tokens, end } = tokenize(text, start);
  new TypeReader(tokens, listener).read();
  return end;
}

function tokenize(text: string, start: number): { tokens: Token[]; end: number } {
  const tokens: Token[] = [];
  const openers: string[] = [];
  const add = (token: string, offset: number, isName = false): void => {
    tokens.push({ text: token, offset, isName });
    if (CLOSERS.has(token)) openers.pop();
    else if (isOpener(token)) openers.push(token);
  };

  let end = start;
  do {
    TOKEN.lastIndex = end;
    const match = TOKEN.exec(text);
    // An unclosed type ends at the next tag.
    if (!match || match[3] === '@') break;
    const token = match[1] ?? match[2] ?? match[3]!;
    end = TOKEN.lastIndex;
    const resumesTemplate = token === '}' && openers.at(-1) === '${';
    add(token, end - token.length, match[2] !== undefined);
    if (token === '`' || resumesTemplate) {
      TEMPLATE_TEXT.lastIndex = end;
      const substitutes = TEMPLATE_TEXT.exec(text)![1] === '${';
      end = TEMPLATE_TEXT.lastIndex;
      if (substitutes) add('${', end - 2);
    }
  } while (openers.length > 0);
  return { tokens, end };
}

function isOpener(token: string): boolean {
  return token === '{' || token === '(' || token === '[' || token === '<' || token === '${';
}

class TypeReader {
  readonly #members: Member[] = [];
  readonly #types = new Map<string, Member>();
  readonly #values = new Map<string, Member>();
  /** Without a `typeof`, no parameter of a signature can hide a binding. */
  readonly #queries: boolean;
  #lastKey = -1;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly listener: NameListener,
  ) {
    this.#queries = tokens.some(({ text }) => text === 'typeof');
  }

  read(): void {
    const members = this.#members;
    for (const [at, { text, isName }] of this.tokens.entries()) {
      if (isName) {
        this.#readName(at);
      } else if (isOpener(text)) {
        const declares =
          text === '<' &&
          (this.#lastKey === at - 1 || !(this.#endsType(at - 1) || this.#text(at - 1) === '.'));
        members.push({ opener: text, declares: declares && at > 0, isOpen: true });
      } else if (text === ',' || text === ';' || CLOSERS.has(text)) {
        const member = members.pop()!;
        if (!CLOSERS.has(text)) members.push({ ...member });
        member.isOpen = false;
      }
    }
  }

  #readName(at: number): void {
    const { text: name, offset } = this.tokens[at]!;
    const before = this.#text(at - 1);
    const after = this.#text(at + 1);
    const { opener, declares } = this.#members.at(-1)!;
    const outer = this.#members.at(-2)!;
    const startsMember = before === opener || [',', ';', '...', 'readonly', 'const'].includes(before);
    const isLabel = after === ':' || (after === '?' && this.#text(at + 2) === ':');

    if (before === '.' || before === '#' || before === '~') return;
    if (
      opener === '{' &&
      outer &&
      (startsMember || this.#endsType(at - 1)) &&
      (isLabel || !OPERATORS.has(name))
    ) {
      this.#lastKey = at;
    } else if (isLabel && startsMember) {
      if (opener === '(') this.#declare(at, this.#values, outer, this.#queries);
    } else if (name === 'import' && after === '(') {
      this.listener(name, offset, 'any');
    } else if (OPERATORS.has(name)) {
      return;
    } else if (before === 'infer') {
      this.#declare(at, this.#types, this.#members[0]!);
    } else if ((declares && startsMember) || (opener === '[' && after === 'in')) {
      this.#declare(at, this.#types, outer);
    } else if (before === 'typeof' || before === 'asserts' || after === 'is') {
      if (name !== 'this' && !this.#values.get(name)?.isOpen) this.listener(name, offset, 'value');
    } else if (after === '.' && this.#text(at + 2) !== '<') {
      this.listener(name, offset, 'any');
    } else if (!PRIMITIVES.has(name) && !this.#types.get(name)?.isOpen) {
      const isComputedKey =
        before === '[' && after === ']' && outer.opener === '{' && this.#text(at + 2) === ':';
      this.listener(name, offset, isComputedKey ? 'value' : 'type');
    }
  }

  #declare(at: number, names: Map<string, Member>, member: Member, reserve = true): void {
    const { text: name, offset } = this.tokens[at]!;
    if (!names.get(name)?.isOpen) names.set(name, member);
    if (reserve) this.listener(name, offset, 'own');
  }

  #text(at: number): string {
    return this.tokens[at]?.text ?? '';
  }

  #endsType(at: number): boolean {
    const text = this.#text(at);
    return this.tokens[at]?.isName ? !OPERATORS.has(text) : CLOSERS.has(text) || /^["'`\d]/.test(text);
  }
}
