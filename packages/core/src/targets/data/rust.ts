import { type TargetDefinition, words } from '../definition';

// Types and modules share a namespace, apart from values.
const types = words(`
    alloc core std bool char f32 f64 i128 i16 i32 i64 i8 isize str u128 u16 u32 u64 u8 usize AsMut AsRef
    AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Default DoubleEndedIterator Drop Eq ExactSizeIterator Extend
    Fn FnMut FnOnce From FromIterator Future Into IntoFuture IntoIterator Iterator Option Ord PartialEq
    PartialOrd Result Send Sized String Sync ToOwned ToString TryFrom TryInto Unpin Vec`);

export const definition: TargetDefinition = {
  name: 'rust',
  version: 'editions 2018 to 2024',
  keywords: words(`
    Self as async await break const continue crate dyn else enum extern false fn for if impl in let loop
    match mod move mut pub ref return self static struct super trait true type unsafe use where while
    abstract become box do final gen macro override priv try typeof unsized virtual yield _`),
  // The prelude's values. A `let` of one of the first four is a pattern, not a declaration.
  builtins: words('Err None Ok Some align_of align_of_val drop size_of size_of_val'),
  identifierStart: '[\\p{XID_Start}_]',
  identifierPart: '\\p{XID_Continue}',
  unicodeVersion: 13,
  normalization: 'NFC',
  convention: 'snake_case',
  kinds: {
    function: { builtins: ['main'] },
    constant: { convention: 'UPPER_CASE' },
    constructor: { convention: 'PascalCase' },
    module: { builtins: types },
    class: { builtins: types, convention: 'PascalCase' },
    type: { builtins: types, convention: 'PascalCase' },
  },
};
