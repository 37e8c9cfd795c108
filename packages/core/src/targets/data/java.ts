import { type NameDefinition, type TargetDefinition, words } from '../definition';

const type: NameDefinition = { keywords: words('permits record sealed var yield'), convention: 'PascalCase' };

export const definition: TargetDefinition = {
  name: 'java',
  version: '17 to 25',
  keywords: words(`
    abstract assert boolean break byte case catch char class const continue default do double else enum
    extends false final finally float for goto if implements import instanceof int interface long native new
    null package private protected public return short static strictfp super switch synchronized this throw
    throws transient true try void volatile while _`),
  // A variable hides a package or a class of its name, so these count for every kind.
  builtins: words(`
    java javax Appendable ArithmeticException AssertionError AutoCloseable Boolean Byte CharSequence
    Character Class ClassCastException ClassLoader Cloneable Comparable Deprecated Double Enum Error
    Exception Float FunctionalInterface IllegalArgumentException IllegalStateException
    IndexOutOfBoundsException Integer InterruptedException Iterable Long Math Module NullPointerException
    Number NumberFormatException Object Override Package Process Readable Record Runnable Runtime
    RuntimeException SafeVarargs Short String StringBuffer StringBuilder SuppressWarnings System Thread
    ThreadLocal Throwable UnsupportedOperationException Void`),
  identifierStart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]',
  // The compiler also takes formatting characters, but ignores them, so two names could turn out to be one.
  identifierPart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mn}\\p{Mc}]',
  unicodeVersion: 13,
  convention: 'camelCase',
  kinds: {
    function: {
      keywords: ['yield'],
      builtins: words(`
    clone equals finalize getClass hashCode notify notifyAll toString wait`),
    },
    constant: { convention: 'UPPER_CASE' },
    constructor: { convention: 'UPPER_CASE' },
    module: { convention: 'snake_case' },
    class: type,
    type,
  },
  scoping: {
    noShadowedLocals: true,
    noShadowingInLambdas: true,
    noRedeclaredParameters: true,
    noRedeclaredLoopVariables: true,
  },
};
