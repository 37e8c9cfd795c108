import { type NameDefinition, type TargetDefinition, words } from '../definition';

// Since C# 14, `field` in a property's accessor means its backing field.
const accessorKeywords = ['field'];
const local: NameDefinition = { accessorKeywords, convention: 'camelCase' };
const type: NameDefinition = {
  keywords: words('extension file required scoped'),
  builtins: words('async dynamic nint nuint partial record var'),
};

export const definition: TargetDefinition = {
  name: 'csharp',
  version: '8 to 14',
  // `await` is a keyword in every async method.
  keywords: words(`
    abstract as await base bool break byte case catch char checked class const continue decimal default
    delegate do double else enum event explicit extern false finally fixed float for foreach goto if
    implicit in int interface internal is lock long namespace new null object operator out override params
    private protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct
    switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
    __arglist __makeref __reftype __refvalue`),
  builtins: words(`
    System Action Array Attribute Boolean Byte Char Console Convert DateTime Decimal Delegate Double Enum
    Exception Func Guid Int16 Int32 Int64 Math Nullable Object Single String TimeSpan Tuple Type ValueType
    nameof`),
  // Source text is read in 16-bit units. Formatting characters are left out, since the compiler ignores them.
  identifierStart: '(?=[\\0-\\uffff])[\\p{L}\\p{Nl}_]',
  identifierPart: '(?=[\\0-\\uffff])[\\p{L}\\p{Nl}\\p{Pc}\\p{Nd}\\p{Mn}\\p{Mc}]',
  unicodeVersion: 6,
  normalization: 'NFC',
  requiresNormalization: true,
  maxLength: 512,
  convention: 'PascalCase',
  noMemberNamedAsClass: true,
  kinds: {
    variable: local,
    parameter: local,
    field: { convention: 'camelCase' },
    function: {
      accessorKeywords,
      builtins: words(`
    Equals Finalize GetHashCode GetType Main MemberwiseClone ReferenceEquals ToString`),
    },
    constructor: { memberKeywords: ['value__'] },
    module: { builtins: ['dynamic'] },
    class: type,
    type,
  },
  scoping: { noShadowedLocals: true, noRedeclaredParameters: true, noRedeclaredLoopVariables: true },
};
