import { type NameDefinition, type TargetDefinition, words } from '../definition';
import { c23, extensions, library, macros } from './c-library';

const type: NameDefinition = { builtins: extensions, convention: 'PascalCase' };

export const definition: TargetDefinition = {
  name: 'c',
  version: 'C11 to C23',
  // `asm` is GNU's. Later keywords that start like `_Bool` fall under the reserved pattern.
  keywords: words(`
    auto break case char const continue default do double else enum extern float for goto if inline int long
    register restrict return short signed sizeof static struct switch typedef union unsigned void volatile
    while asm _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert
    _Thread_local alignas alignof bool constexpr false nullptr static_assert thread_local true typeof
    typeof_unqual`),
  builtins: [
    ...library,
    ...c23,
    ...words('call_once complex imaginary noreturn nullptr_t once_flag unreachable'),
  ],
  reservedPrefixes: ['__'],
  reservedPatterns: ['^_[A-Z]'],
  identifierStart: '[\\p{XID_Start}_]',
  identifierPart: '\\p{XID_Continue}',
  unicodeVersion: 13,
  normalization: 'NFC',
  requiresNormalization: true,
  convention: 'snake_case',
  kinds: {
    function: { builtins: extensions },
    constant: { builtins: extensions, convention: 'UPPER_CASE' },
    constructor: { builtins: extensions, convention: 'UPPER_CASE' },
    field: { builtins: [...macros, ...c23] },
    class: type,
    type,
  },
  scoping: { noRedeclaredParameters: true },
};
