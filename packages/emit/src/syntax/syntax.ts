import { AlphanameError, type TargetDefinition, type TargetName } from '@alphaname/core';
import { check, resolveTargets } from '@alphaname/core/internal';
import { join, keyword } from '../doc/builders';
import type { Doc } from '../doc/model';
import { type Comment, comments } from './comments';
import { type Quote, quotes } from './strings';

/** One language: built in, or a definition of your own. */
export type Target = TargetName | TargetDefinition;

export type Lambda = (parameters: readonly Doc[], body: Doc) => Doc;

/** The little that this package knows of how a language is written. */
export interface Syntax {
  readonly quote?: Quote;
  readonly comment?: Comment;
  /** Absent where a function expression needs types. */
  readonly lambda?: Lambda;
  /** Goes between a function expression and its arguments. `false`: it cannot be called where it stands. */
  readonly invoke?: string | false;
  /** A call is `f a b`. */
  readonly curried?: boolean;
  /** Between a module and its member, if not a dot. */
  readonly separator?: string;
  /** In front of a variable. */
  readonly sigil?: string;
  /** Brackets that become another token when they touch their neighbour. */
  readonly digraphs?: readonly string[];
}

const list = (parameters: readonly Doc[]): Doc => join(', ', parameters);
const arrow =
  (sign: string): Lambda =>
  (parameters, body) => ['(', list(parameters), `) ${sign} `, body];

const slashes = comments.slashes;
const javascript: Syntax = { quote: quotes.javascript, comment: slashes, lambda: arrow('=>') };

const python: Syntax = {
  quote: quotes.python,
  comment: comments.hash,
  lambda: (parameters, body) => [keyword('lambda'), list(parameters), ': ', body],
};

const SYNTAXES: Record<TargetName, Syntax> = {
  javascript,
  typescript: javascript,
  es3: {
    quote: quotes.java,
    comment: slashes,
    lambda: (parameters, body) => [
      keyword('function'),
      ' (',
      list(parameters),
      ') { ',
      keyword('return'),
      ' ',
      body,
      '; }',
    ],
  },
  python,
  pydantic: python,
  c: { quote: quotes.c, comment: comments.c },
  cpp: {
    quote: quotes.c,
    comment: comments.c,
    separator: '::',
    lambda(parameters, body) {
      const typed = parameters.map((name) => [keyword('auto'), name]);
      return ['[=](', list(typed), ') { ', keyword('return'), ' ', body, '; }'];
    },
  },
  java: { quote: quotes.java, comment: comments.java, lambda: arrow('->'), invoke: false },
  csharp: { quote: quotes.java, comment: slashes, lambda: arrow('=>'), invoke: false },
  go: { quote: quotes.go, comment: slashes },
  rust: {
    quote: quotes.rust,
    comment: slashes,
    separator: '::',
    lambda: (parameters, body) => ['|', list(parameters), '| ', body],
  },
  ruby: {
    quote: quotes.ruby,
    comment: comments.hash,
    separator: '::',
    lambda: (parameters, body) => ['->(', list(parameters), ') { ', body, ' }'],
    invoke: '.',
  },
  php: {
    quote: quotes.php,
    comment: comments.php,
    separator: '\\',
    sigil: '$',
    lambda: (parameters, body) => [keyword('fn'), arrow('=>')(parameters, body)],
  },
  lua: {
    quote: quotes.lua,
    comment: comments.lua,
    digraphs: ['[[', '[='],
    lambda: (parameters, body) => [
      keyword('function'),
      '(',
      list(parameters),
      ') ',
      keyword('return'),
      ' ',
      body,
      ' ',
      keyword('end'),
    ],
  },
  ocaml: {
    // Lua's decimal escapes are OCaml's too.
    quote: quotes.lua,
    comment: comments.ocaml,
    curried: true,
    digraphs: ['(*', '*)', '[|', '|]', '{|', ';;'],
    lambda: (parameters, body) => [
      keyword('fun'),
      ' ',
      parameters.length > 0 ? parameters : '()',
      ' -> ',
      body,
    ],
  },
  kotlin: {
    quote: quotes.kotlin,
    comment: slashes,
    lambda: (parameters, body) => ['{ ', list(parameters), ' -> ', body, ' }'],
    invoke: false,
  },
};

const aTarget = check.expecting("one language's name or definition", (value) =>
  typeof value === 'string' ? !value.includes(',') : typeof value === 'object' && !Array.isArray(value),
);

/** The name of a target, once it is known to be one. */
export function targetName(target: Target): string {
  aTarget(target, 'The target');
  return resolveTargets(target)[0]!.name;
}

/** A definition of the user's own is written like the built-in language that it extends. */
export function syntaxOf(target: Target | undefined): Syntax {
  if (target === undefined) return {};
  targetName(target);
  let base: Target | undefined = target;
  while (typeof base === 'object') base = base.extends;
  return base ? SYNTAXES[base] : {};
}

export function missingSyntax(what: string, option: string): never {
  throw new AlphanameError(
    'options',
    `There is no known way to write ${what} here. Name a target that has one, or pass the '${option}' option.`,
  );
}
