import { AlphanameError } from '@alphaname/core';

/** A name, a pattern such as `use*` or `/^use/`, or a regular expression. */
export type NamePattern = string | RegExp;

export type NameMatcher = (name: string) => boolean;

export function matchNames(patterns: NamePattern | readonly NamePattern[]): NameMatcher | undefined {
  const names = new Set<string>();
  const expressions: RegExp[] = [];
  for (const pattern of [patterns].flat()) {
    if (typeof pattern !== 'string') expressions.push(new RegExp(pattern));
    else {
      // A path such as `app/[id]/a.js` also means itself.
      names.add(pattern);
      if (!/^[$\p{ID_Continue}]*$/u.test(pattern)) expressions.push(parsePattern(pattern));
    }
  }
  if (names.size + expressions.length === 0) return undefined;
  return (name) => names.has(name) || expressions.some((expression) => matches(expression, name));
}

/** With the `g` or `y` flag, a pattern would otherwise go on from where it stopped in the last text. */
export function matches(expression: RegExp, text: string): boolean {
  expression.lastIndex = 0;
  return expression.test(text);
}

/** Flags and JSON have no RegExp, so a string is a wildcard, or else a regular expression with or without slashes. */
export function parsePattern(pattern: string): RegExp {
  if (/^[$*?\p{ID_Continue}]+$/u.test(pattern)) {
    return new RegExp(`^${pattern.replaceAll('$', '\\$').replaceAll('*', '.*').replaceAll('?', '.')}$`, 'u');
  }
  const [, source = pattern, flags] = /^\/(.*)\/([a-z]*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (cause) {
    throw new AlphanameError('options', `'${pattern}' is neither a name nor a valid pattern.`, { cause });
  }
}
