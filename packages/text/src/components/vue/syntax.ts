// As much of `vue/compiler-sfc` as we use.

export interface VueCompiler {
  /** Absent before 3.3. */
  readonly version?: string;
  parse(
    source: string,
    options: object,
  ): { descriptor: Descriptor; errors: readonly (Error & Partial<Located>)[] };
}

export interface Located {
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
}

export interface Descriptor {
  readonly script: Block | null;
  readonly scriptSetup: Block | null;
  readonly template: (Block & { readonly ast?: { readonly children: readonly Child[] } }) | null;
  readonly styles: readonly Block[];
  /** The expressions of `v-bind()` in the styles, without their places. */
  readonly cssVars: readonly string[];
}

/** Its place is that of its content. */
export interface Block extends Located {
  readonly lang?: string;
  readonly src?: string;
  readonly attrs: Readonly<Record<string, string | true | undefined>>;
}

export enum NodeType {
  Element = 1,
  Interpolation = 5,
  Attribute = 6,
  Directive = 7,
}

/** Of an element's `tagType`. */
export const COMPONENT = 1;

/** Text and comments are children too, of other types. */
export type Child = Element | { readonly type: NodeType.Interpolation; readonly content: Expression };

export interface Element extends Located {
  readonly type: NodeType.Element;
  readonly tag: string;
  readonly tagType: number;
  readonly isSelfClosing?: boolean;
  readonly props: readonly (Attribute | Directive)[];
  readonly children: readonly Child[];
}

export interface Attribute extends Located {
  readonly type: NodeType.Attribute;
  readonly name: string;
  /** Its place takes in the quotes. */
  readonly value?: Expression;
}

export interface Directive extends Located {
  readonly type: NodeType.Directive;
  /** Without `v-`, and spelled out: `bind` for `:`. */
  readonly name: string;
  readonly exp?: Expression;
  /** The place of a dynamic one takes in the brackets. */
  readonly arg?: Expression & { readonly isStatic: boolean };
}

export interface Expression extends Located {
  /** With character references such as `&amp;` decoded. */
  readonly content: string;
}

export function spanOf({ loc }: Located): { start: number; end: number } {
  return { start: loc.start.offset, end: loc.end.offset };
}
