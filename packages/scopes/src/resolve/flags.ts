/** What a name can stand for. TypeScript looks each up apart; one binding may have several. */
export const enum Meaning {
  None = 0,
  Value = 1,
  Type = 2,
  Namespace = 4,
  Any = 7,
}

/** What an occurrence does with its binding. */
export const enum Use {
  None = 0,
  Declare = 1,
  Read = 2,
  Write = 4,
  /** It gives a function or a class its `.name`. */
  NameFunction = 8,
  /** It is treated as a class: defined as one, constructed, extended, or asked for its prototype. */
  Construct = 16,
  /** It is a `var` declaration. */
  Hoist = 32,
  /** It is a JSX tag. */
  Render = 64,
  /** On a binding only: it has more than one declaration. */
  Redeclare = 128,
  /** On a binding only: it is declared with a value that plainly is no class, such as a literal. */
  HoldData = 256,
  /** On a binding only: it is named after the key that it is read from, as in `import { a }`, `{ a } = b` and `a = b.a`. */
  RepeatKey = 512,
}
