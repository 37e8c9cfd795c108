import type { NameKind } from '@alphaname/core';
import { type Binding, Meaning, Use } from '../resolve/model';
import { isTopLevel } from './clashes';

const isCapitalized = (name: string): boolean => !/^[a-z]/.test(name) && /^[_$]*\p{Lu}/u.test(name);
const isUpperCase = (name: string): boolean => isCapitalized(name) && !/\p{Ll}/u.test(name);

/** Like `const { ParseError } = require('./error')`: it has a capital, and nothing says that it is mere data. */
export function mayHoldClass({ uses }: Binding, name: string): boolean {
  return isCapitalized(name) && ((uses & (Use.Construct | Use.Render)) !== 0 || !(uses & Use.HoldData));
}

/** What a binding would be in another language. Where the declaration does not say, its use and its name do. */
export function nameKindOf(binding: Binding, hasJsx: boolean, name: string = binding.name): NameKind {
  const { kind, uses, scope } = binding;
  switch (kind) {
    case 'parameter':
    case 'catch':
      return 'parameter';
    case 'class':
    case 'enum':
      return 'class';
    case 'type':
    case 'interface':
    case 'type-parameter':
      return 'type';
    case 'namespace':
      return 'module';
    case 'enum-member':
      return 'field';
  }

  // A value that shares its name with a type, as a schema does with what it describes.
  if (kind !== 'import' && binding.meanings & Meaning.Type) return 'type';

  const isFunction = kind === 'function' || (kind === 'const' && (uses & Use.NameFunction) !== 0);
  // Several languages allow constants and classes only outside functions, so a local variable stays a variable.
  if (!isFunction && !isTopLevel(scope.frame)) return 'variable';
  if (isCapitalized(name)) {
    if (uses & (Use.Construct | Use.Render) || (isFunction && hasJsx)) return 'class';
    if (!isFunction && isUpperCase(name)) return kind === 'let' ? 'variable' : 'constant';
    // Beside JSX, it is a component or a context, even if only other files render it.
    if (kind === 'import' || hasJsx) return 'class';
    if (!isFunction && kind !== 'let' && mayHoldClass(binding, name)) return 'class';
  }
  return isFunction ? 'function' : 'variable';
}
