import { type NameDefinition, type TargetDefinition, words } from '../definition';

const numberedParameters = words('_1 _2 _3 _4 _5 _6 _7 _8 _9');
const local: NameDefinition = { initial: 'lower', keywords: numberedParameters };
const method: NameDefinition = {
  keywords: numberedParameters,
  builtins: words(`
    Array Complex Float Hash Integer Rational String __id__ __send__ clone define_method dup extend freeze
    hash include initialize initialize_clone initialize_copy initialize_dup
    inspect method method_missing object_id private public send to_s using`),
};
// The rest of Kernel's functions, which only another function would hide.
const kernel = words(`
    __callee__ autoload caller_locations global_variables local_variables readline readlines set_trace_func syscall test trace_var untrace_var`);
const constant: NameDefinition = {
  initial: 'upper',
  convention: 'PascalCase',
  builtins: words(`
    ARGF ARGV ArgumentError Array BasicObject Bignum Binding Class ClosedQueueError Comparable Complex
    ConditionVariable Dir ENV EOFError Encoding EncodingError Enumerable Enumerator Errno Exception
    FalseClass Fiber FiberError File FileTest Fixnum Float FloatDomainError FrozenError GC Gem Hash IO
    IOError IndexError Integer Interrupt Kernel KeyError LoadError LocalJumpError Marshal MatchData Math
    Method Module Monitor MonitorMixin Mutex NameError NilClass NoMatchingPatternError
    NoMatchingPatternKeyError NoMemoryError NoMethodError NotImplementedError Numeric Object ObjectSpace
    Proc Process Queue RUBY_COPYRIGHT RUBY_DESCRIPTION RUBY_ENGINE RUBY_ENGINE_VERSION RUBY_PATCHLEVEL
    RUBY_PLATFORM RUBY_RELEASE_DATE RUBY_REVISION RUBY_VERSION Ractor Random Range RangeError Rational
    RbConfig Refinement Regexp RegexpError RubyVM RuntimeError STDERR STDIN STDOUT ScriptError SecurityError
    Signal SignalException SizedQueue StandardError StopIteration String Struct Symbol SyntaxError
    SystemCallError SystemExit SystemStackError TOPLEVEL_BINDING Thread ThreadError ThreadGroup Time
    TracePoint TrueClass TypeError UnboundMethod UncaughtThrowError UnicodeNormalize Warning
    ZeroDivisionError Data Set`),
};

export const definition: TargetDefinition = {
  name: 'ruby',
  version: '3.1 to 3.4',
  keywords: words(`
    BEGIN END __ENCODING__ __FILE__ __LINE__ alias and begin break case class def do else elsif end ensure
    false for if in module next nil not or redo rescue retry return self super then true undef unless until
    when while yield`),
  // Kernel's methods that are called with no receiver, and the line that ends a program.
  builtins: words(`
    abort at_exit binding caller catch eval exec exit fail fork format gets lambda load loop open p pp print
    printf proc putc puts raise rand require require_relative select sleep spawn sprintf srand system throw
    trap warn __END__ __dir__ __method__`),
  // All that is not ASCII is legal, but what cannot be seen is left out.
  identifierStart: '[A-Za-z_]|[^\\0-\\x7f\\p{C}\\p{Z}]',
  identifierPart: '\\w|[^\\0-\\x7f\\p{C}\\p{Z}]',
  unicodeVersion: 13,
  convention: 'snake_case',
  kinds: {
    variable: local,
    parameter: local,
    function: { ...method, builtins: [...method.builtins!, ...kernel] },
    field: method,
    constant: { ...constant, convention: 'UPPER_CASE' },
    class: constant,
    type: constant,
    module: constant,
    constructor: constant,
  },
  // Nothing declares a local, so in `x = 1; -> { x = 2 }` there is one `x`.
  scoping: { oneScopePerFunction: true, noShadowingInClosures: true },
};
