import type { LineIndex } from '@alphaname/core/internal';
import {
  type AnyNode,
  type Comment,
  fileKindOf,
  type Language,
  type Node,
  type SourceType,
} from '@alphaname/scopes/internal';

/** One way to read a text. */
export interface Grammar {
  readonly language: Language;
  /** Undefined leaves it to the content. */
  readonly sourceType: SourceType | undefined;
}

export interface ParseRequest {
  readonly text: string;
  readonly filename: string;
  /** Only what the user stated. */
  readonly sourceType: SourceType | undefined;
}

export interface Parsed {
  readonly grammar: Grammar;
  /** The parser has also made sure that no name is declared twice where it may not be. */
  readonly checkedDeclarations: boolean;
  /** It may be too deep for oxc on this thread's stack. */
  readonly isDeep?: boolean;
  readonly program: Node;
  readonly comments: readonly Comment[];
  /** It has syntax that only a module may have, if only `import.meta` or a top-level `await`. */
  readonly isModule: boolean;
}

/** Why one parser refused a text. */
export interface Refusal {
  readonly message: string;
  readonly offset: number;
  readonly related?: readonly { readonly message: string; readonly offset: number }[];
}

/** The stack is too small for the text. */
export const OVERFLOW = 'overflow';

export type Attempt = Parsed | Refusal | typeof OVERFLOW;

/** What differs between Node.js and a browser. */
export interface Platform {
  /** In bytes. */
  readonly heapLimit: () => number;
  /** Throws a `limit` error for a text that is nested too deeply. */
  readonly parse: (request: ParseRequest, lines: LineIndex) => Parsed | Refusal;
  /** A name declared twice where it may not be, in a text whose parser did not check that. */
  readonly findRedeclaration: (text: string, parsed: Parsed, lines: LineIndex) => Refusal | undefined;
}

export function isParsed(attempt: Attempt): attempt is Parsed {
  return attempt !== OVERFLOW && 'program' in attempt;
}

// By name, not `instanceof`: the error may come from another realm, as it does under Jest. Firefox has its own name.
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = error as Error;
  return name === 'InternalError' || (name === 'RangeError' && message.includes('call stack'));
}

export function asNode(node: AnyNode): Node {
  return node as Node;
}

/** The languages that a file of this name may be in, the likeliest first. */
export function languagesOf(filename: string): Language[] {
  const language = fileKindOf(filename)?.language;
  return language ? [language] : ['js', 'ts', 'tsx'];
}

/** A `.cts` file is not among these, because it may be written with `import` and `export`. */
export function sourceTypeOf(filename: string): SourceType | undefined {
  const { moduleSystem, language } = fileKindOf(filename) ?? {};
  return moduleSystem === 'commonjs' && language !== 'js' ? undefined : moduleSystem;
}
