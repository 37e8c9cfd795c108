import { type TargetDefinition, words } from '../definition';

export const definition: TargetDefinition = {
  name: 'python',
  version: '3.11 to 3.14',
  // The soft keywords (`match`, `case`, `type`, `_`) are legal names. `__debug__` cannot be assigned.
  keywords: words(`
    False None True and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield __debug__`),
  // With those that `site` adds, and the two that methods take by convention.
  builtins: words(`
    ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
    BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
    ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning
    EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
    FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
    InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
    ModuleNotFoundError NameError NotADirectoryError NotImplemented NotImplementedError OSError
    OverflowError PendingDeprecationWarning PermissionError ProcessLookupError PythonFinalizationError
    RecursionError ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration
    StopIteration SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError
    UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError
    UnicodeWarning UserWarning ValueError Warning ZeroDivisionError _IncompleteInputError
    __build_class__ __doc__ __import__ __loader__ __name__ __package__ __spec__
    abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile
    complex delattr dict dir divmod enumerate eval exec filter float format frozenset getattr globals
    hasattr hash hex id input int isinstance issubclass iter len list locals map max memoryview min next
    object oct open ord pow print property range repr reversed round set setattr slice sorted staticmethod
    str sum super tuple type vars zip
    copyright credits exit help license quit
    self cls`),
  // A class mangles such a name.
  reservedPrefixes: ['__'],
  safePrefix: 'x_',
  identifierStart: '[\\p{XID_Start}_]',
  identifierPart: '\\p{XID_Continue}',
  unicodeVersion: 14,
  normalization: 'NFKC',
  convention: 'snake_case',
  kinds: {
    constant: { convention: 'UPPER_CASE' },
    class: { convention: 'PascalCase' },
    type: { convention: 'PascalCase' },
    // `Enum` keeps `_sunder_` names for itself.
    constructor: {
      memberKeywords: ['mro'],
      memberPatterns: ['^_[^_](?:.*[^_])?_$'],
      convention: 'PascalCase',
    },
  },
  scoping: { oneScopePerFunction: true },
};
