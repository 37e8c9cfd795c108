import { type NameDefinition, type TargetDefinition, words } from '../definition';

// In a package, only a function may be called `main`, and `init` is one that cannot be referred to.
const packageLevel: NameDefinition = { keywords: ['init', 'main'] };
const type: NameDefinition = { ...packageLevel, convention: 'PascalCase' };

export const definition: TargetDefinition = {
  name: 'go',
  version: '1.19 to 1.25',
  // `_` can be declared, but never read.
  keywords: words(`
    break case chan const continue default defer else fallthrough for func go goto if import interface map
    package range return select struct switch type var _`),
  builtins: words(`
    any append bool byte cap clear close comparable complex complex128 complex64 copy delete error false
    float32 float64 imag int int16 int32 int64 int8 iota len make max min new nil panic print println real
    recover rune string true uint uint16 uint32 uint64 uint8 uintptr`),
  identifierStart: '[\\p{L}_]',
  identifierPart: '[\\p{L}\\p{Nd}_]',
  unicodeVersion: 13,
  convention: 'camelCase',
  kinds: {
    variable: { topLevelKeywords: packageLevel.keywords },
    function: { keywords: ['init'], builtins: ['main'] },
    constant: packageLevel,
    module: { ...packageLevel, convention: 'snake_case' },
    class: type,
    type,
    constructor: type,
  },
  scoping: { noRedeclaredParameters: true },
};
