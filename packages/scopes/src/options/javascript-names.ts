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

/** `fooBar`, `HTMLParser`, `MAX_SIZE`, `_next`, `$el` and `utf8` are no words of a sentence. */
export function isPlainlyCode(name: string): boolean {
  return /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[_$]|[A-Za-z]\d/.test(name);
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
