import { type NameDefinition, type TargetDefinition, words } from '../definition';

const value: NameDefinition = {
  builtins: words(`
    __FILE__ __FUNCTION__ __LINE_OF__ __LINE__ __LOC_OF__ __LOC__ __MODULE__ __POS_OF__ __POS__ abs abs_float
    acos acosh asin asinh at_exit atan atan2 atanh bool_of_string bool_of_string_opt ceil char_of_int
    classify_float close_in close_in_noerr close_out close_out_noerr compare copysign cos cosh decr do_at_exit
    epsilon_float exit exp expm1 failwith float float_of_int float_of_string float_of_string_opt floor flush
    flush_all format_of_string frexp fst hypot ignore in_channel_length incr infinity input input_binary_int
    input_byte input_char input_line input_value int_of_char int_of_float int_of_string int_of_string_opt
    invalid_arg ldexp lnot log log10 log1p log2 max max_float max_int min min_float min_int mod_float modf nan
    neg_infinity not open_in open_in_bin open_in_gen open_out open_out_bin open_out_gen out_channel_length
    output output_binary_int output_byte output_bytes output_char output_string output_substring output_value
    pos_in pos_out pred prerr_bytes prerr_char prerr_endline prerr_float prerr_int prerr_newline prerr_string
    print_bytes print_char print_endline print_float print_int print_newline print_string raise raise_notrace
    read_float read_float_opt read_int read_int_opt read_line really_input really_input_string ref seek_in
    seek_out set_binary_mode_in set_binary_mode_out sin sinh snd sqrt stderr stdin stdout string_of_bool
    string_of_float string_of_format string_of_int succ tan tanh truncate unsafe_really_input
    valid_float_lexem`),
};

const type: NameDefinition = {
  builtins: words(`
    array bool bytes char continuation eff exn extension_constructor float floatarray format format4 format6
    fpclass in_channel int int32 int64 lazy_t list nativeint open_flag option out_channel ref result string
    unit`),
};

const modules = words(`
    Arg Array ArrayLabels Atomic Bigarray Bool Buffer Bytes BytesLabels Callback Char Complex Condition Digest
    Domain Dynarray Effect Either Ephemeron Filename Float Format Fun Gc Genlex Hashtbl In_channel Int Int32
    Int64 LargeFile Lazy Lexing List ListLabels Map Marshal MoreLabels Mutex Nativeint Obj Oo Option
    Out_channel Parsing Pervasives Printexc Printf Queue Random Result Scanf Semaphore Seq Set Stack StdLabels
    Stdlib Stream String StringLabels Sys Type Uchar Unit Weak`);

const constructors = words(`
    Assert_failure Division_by_zero End_of_file Error Exit Failure Invalid_argument Match_failure None
    Not_found Ok Out_of_memory Some Stack_overflow Sys_blocked_io Sys_error Undefined_recursive_module`);

export const definition: TargetDefinition = {
  name: 'ocaml',
  version: '4.13 to 5.3',
  keywords: words(`
    and as asr assert begin class constraint do done downto effect else end exception external false for fun
    function functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod
    module mutable new nonrec object of open or private rec sig struct then to true try type val virtual
    when while with _`),
  identifierPart: "[A-Za-z0-9_']",
  initial: 'lower',
  convention: 'snake_case',
  kinds: {
    variable: value,
    parameter: value,
    constant: value,
    function: value,
    class: type,
    type,
    module: { initial: 'upper', convention: 'PascalCase', builtins: modules },
    constructor: { initial: 'upper', convention: 'PascalCase', builtins: constructors },
  },
};
