/**
 * A Unicode regular expression that is compiled on first use. A literal with `\p{...}` in it costs start-up time
 * even inside a function that is never called, because the parser checks it.
 */
export function lazyPattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `u${flags}`));
}
