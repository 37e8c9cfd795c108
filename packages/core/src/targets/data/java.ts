import { type NameDefinition, type TargetDefinition, words } from '../definition';

const type: NameDefinition = { keywords: words('permits record sealed var yield'), convention: 'PascalCase' };
// No class may override them.
const finalMethods = words('getClass notify notifyAll wait');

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
    java javax Appendable ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException
    AssertionError AutoCloseable Boolean BootstrapMethodError Byte CharSequence Character Class
    ClassCastException ClassCircularityError ClassFormatError ClassLoader ClassNotFoundException ClassValue
    CloneNotSupportedException Cloneable Comparable Compiler Deprecated Double Enum
    EnumConstantNotPresentException Error Exception ExceptionInInitializerError Float FunctionalInterface IO
    IllegalAccessError IllegalAccessException IllegalArgumentException IllegalCallerException
    IllegalMonitorStateException IllegalStateException IllegalThreadStateException
    IncompatibleClassChangeError IndexOutOfBoundsException InheritableThreadLocal InstantiationError
    InstantiationException Integer InternalError InterruptedException Iterable LayerInstantiationException
    LinkageError Long MatchException Math Module ModuleLayer NegativeArraySizeException NoClassDefFoundError
    NoSuchFieldError NoSuchFieldException NoSuchMethodError NoSuchMethodException NullPointerException Number
    NumberFormatException Object OutOfMemoryError Override Package Process ProcessBuilder ProcessHandle
    Readable Record ReflectiveOperationException Runnable Runtime RuntimeException RuntimePermission
    SafeVarargs ScopedValue SecurityException SecurityManager Short StackOverflowError StackTraceElement
    StackWalker StrictMath String StringBuffer StringBuilder StringIndexOutOfBoundsException SuppressWarnings
    System Thread ThreadDeath ThreadGroup ThreadLocal Throwable TypeNotPresentException UnknownError
    UnsatisfiedLinkError UnsupportedClassVersionError UnsupportedOperationException VerifyError
    VirtualMachineError Void AbstractMethodError WrongThreadException`),
  identifierStart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]',
  // The compiler also takes formatting characters, but ignores them, so two names could turn out to be one.
  identifierPart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mn}\\p{Mc}]',
  unicodeVersion: 13,
  convention: 'camelCase',
  kinds: {
    function: {
      keywords: ['yield', ...finalMethods],
      memberKeywords: finalMethods,
      builtins: words('clone equals finalize hashCode toString'),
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
