// What a specifier's text alone says of it.

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
const IMPORTED = /\b(?:from|import|require)\s*(?:\(\s*)?['"`]([^'"`\s]+)['"`]/g;

/** What looks like the specifier of an import, in code that is not parsed. */
export function specifiersIn(code: string): string[] {
  return Array.from(code.matchAll(IMPORTED), ([, specifier]) => specifier!);
}

/** `a` of `a/b`, `@a/b` of `@a/b/c`. An alias such as `@/a` or `~/a` has none. */
export function packageNameOf(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** `https://a`, and the modules that a runtime or a bundler makes: `bun:test`, `astro:content`, `virtual:a`. */
export function hasScheme(specifier: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:/i.test(specifier);
}

/** Node's `import` reads a specifier as a URL, while `require` and TypeScript take it as it is written. */
export function percentDecoded(specifier: string): string {
  try {
    return decodeURIComponent(specifier);
  } catch {
    return specifier;
  }
}
