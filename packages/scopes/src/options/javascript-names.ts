import { compileRules, type NameRules } from '@alphaname/core/internal';

let javascript: NameRules | undefined;

function javascriptRules(): NameRules {
  return (javascript ??= compileRules({ target: 'javascript' }));
}

/** Whether a binding of any JavaScript program, a strict module included, may have this name. */
export function isLegalBindingName(name: string): boolean {
  const objection = javascriptRules().objection(name, 'variable');
  return !objection || objection.reason === 'builtin';
}

/** Whether strings, arrays or the language's other common values have a member of this name. */
export function isLanguageMember(name: string): boolean {
  const classes = [Array, String, Number, Function, Promise, Map, Set, RegExp, Date, Error];
  return classes.some(({ prototype }) => name in prototype);
}

/** Whether the language itself defines a global of this name. */
export function isStandardGlobal(name: string): boolean {
  return javascriptRules().objection(name, 'variable')?.reason === 'builtin';
}
