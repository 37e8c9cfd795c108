import { type NameDefinition, type TargetDefinition, words } from '../definition';
import { c23, extensions, library, macros } from './c-library';

// A line that starts with `import` or `module` may be read as a directive.
const type: NameDefinition = { builtins: [...extensions, 'import', 'module'], convention: 'PascalCase' };

export const definition: TargetDefinition = {
  name: 'cpp',
  version: 'C++11 to C++26',
  // `typeof` is GNU's.
  keywords: words(`
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t
    class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
    contract_assert decltype default delete do double dynamic_cast else enum explicit export extern false
    float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or
    or_eq private protected public register reinterpret_cast requires return short signed sizeof static
    static_assert static_cast struct switch template this thread_local throw true try typedef typeid
    typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq`),
  builtins: [...library, ...c23, ...words('std nullptr_t')],
  reservedPatterns: ['__', '^_[A-Z]'],
  identifierStart: '[\\p{XID_Start}_]',
  identifierPart: '\\p{XID_Continue}',
  unicodeVersion: 13,
  normalization: 'NFC',
  requiresNormalization: true,
  convention: 'snake_case',
  noMemberNamedAsClass: true,
  kinds: {
    function: { builtins: extensions },
    module: { builtins: extensions },
    constant: { builtins: extensions, convention: 'UPPER_CASE' },
    constructor: { convention: 'PascalCase' },
    field: { builtins: [...macros, ...c23] },
    class: type,
    type,
  },
  scoping: { noRedeclaredParameters: true, noRedeclaredLoopVariables: true },
};
