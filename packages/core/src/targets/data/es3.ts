import { type TargetDefinition, words } from '../definition';

export const definition: TargetDefinition = {
  name: 'es3',
  version: 'ES3',
  // The last three are reserved by the later engines that ES3 code also runs on.
  keywords: words(`
    break case catch continue default delete do else false finally for function if in instanceof new null
    return switch this throw true try typeof var void while with abstract boolean byte char class const
    debugger double enum export extends final float goto implements import int interface long native package
    private protected public short static super synchronized throws transient volatile await let yield`),
  // Source text is read in 16-bit units.
  identifierStart: '(?=[\\0-\\uffff])[\\p{ID_Start}$_]',
  identifierPart: '(?=[\\0-\\uffff])[\\p{ID_Continue}$]',
  unicodeVersion: 14,
  convention: 'camelCase',
  kinds: {
    constant: { convention: 'UPPER_CASE' },
    class: { convention: 'PascalCase' },
    type: { convention: 'PascalCase' },
    constructor: { convention: 'PascalCase' },
  },
};
