// As much of `svelte/compiler` as we use. Svelte 5 gives the same tree as Svelte 4, unless it is asked for its own.
import type { Span } from '../model';

export interface SvelteCompiler {
  readonly VERSION: string;
  parse(source: string): Root;
}

export interface Root {
  readonly html: Markup;
  readonly module?: ScriptTag;
  readonly instance?: ScriptTag;
}

export interface ScriptTag extends Span {
  readonly content: Span;
}

export interface Pattern extends Span {
  readonly typeAnnotation?: Span;
}

/** An element, a block, a tag or an attribute, with the fields of all of them. */
export interface Markup extends Span {
  readonly type: string;
  readonly name: string;
  /** Of a text. */
  readonly data?: string;
  readonly children?: readonly Markup[];
  readonly attributes?: readonly Markup[];
  readonly expression?: (Span & { readonly name?: string }) | null;
  /** An attribute's text and tags, or the pattern of `then`. */
  readonly value?: true | readonly Markup[] | Pattern | null;
  /** Of `<svelte:element>`. */
  readonly tag?: Span | string;
  readonly identifiers?: readonly Span[];

  readonly context?: Pattern | null;
  readonly index?: string;
  readonly key?: Span;
  readonly else?: Markup;

  readonly pending?: Markup;
  readonly then?: Markup;
  readonly catch?: Markup;
  readonly error?: Pattern | null;

  readonly parameters?: readonly Pattern[];
  readonly typeParams?: string;
}
