import { type TargetDefinition, words } from '../definition';

export const definition: TargetDefinition = {
  name: 'javascript',
  version: 'ES2025',
  // All that a strict module cannot bind.
  keywords: words(`
    arguments await break case catch class const continue debugger default delete do else enum eval export
    extends false finally for function if implements import in instanceof interface let new null package
    private protected public return static super switch this throw true try typeof var void while with
    yield`),
  builtins: words(`
    AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean DataView Date Error
    EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function Infinity Int16Array
    Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError
    ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError URIError
    Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI
    decodeURIComponent encodeURI encodeURIComponent escape globalThis isFinite isNaN parseFloat parseInt
    undefined unescape`),
  identifierStart: '[\\p{ID_Start}$_]',
  identifierPart: '[\\p{ID_Continue}$\\u200c\\u200d]',
  convention: 'camelCase',
  kinds: {
    field: { allowsKeywords: true, builtins: ['__proto__', 'constructor'] },
    constant: { convention: 'UPPER_CASE' },
    class: { convention: 'PascalCase' },
    type: { convention: 'PascalCase' },
    constructor: { convention: 'PascalCase' },
  },
};
