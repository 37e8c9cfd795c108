import { words } from '../definition';

/** The macros of gcc and of the commonest standard headers. They replace even a field's name. */
export const macros = words(`
  linux unix i386 BUFSIZ CHAR_BIT CHAR_MAX CHAR_MIN CLOCKS_PER_SEC DBL_DECIMAL_DIG DBL_DIG DBL_EPSILON
  DBL_HAS_SUBNORM DBL_MANT_DIG DBL_MAX DBL_MAX_10_EXP DBL_MAX_EXP DBL_MIN DBL_MIN_10_EXP DBL_MIN_EXP
  DBL_TRUE_MIN DECIMAL_DIG E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE
  EBADF EBADFD EBADMSG EBADR EBADRQC EBADSLT EBFONT EBUSY ECANCELED ECHILD ECHRNG ECOMM ECONNABORTED
  ECONNREFUSED ECONNRESET EDEADLK EDEADLOCK EDESTADDRREQ EDOM EDOTDOT EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN
  EHOSTUNREACH EHWPOISON EIDRM EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR EISNAM EKEYEXPIRED
  EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT EL3RST ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG
  ELOOP EMEDIUMTYPE EMFILE EMLINK EMSGSIZE EMULTIHOP ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH
  ENFILE ENOANO ENOBUFS ENOCSI ENODATA ENODEV ENOENT ENOEXEC ENOKEY ENOLCK ENOLINK ENOMEDIUM ENOMEM ENOMSG
  ENONET ENOPKG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCONN ENOTDIR ENOTEMPTY ENOTNAM
  ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO EOF EOPNOTSUPP EOVERFLOW EOWNERDEAD EPERM
  EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE ERANGE EREMCHG EREMOTE EREMOTEIO ERESTART ERFKILL
  EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESRMNT ESTALE ESTRPIPE ETIME ETIMEDOUT ETOOMANYREFS ETXTBSY
  EUCLEAN EUNATCH EUSERS EWOULDBLOCK EXDEV EXFULL EXIT_FAILURE EXIT_SUCCESS FILENAME_MAX FLT_DECIMAL_DIG
  FLT_DIG FLT_EPSILON FLT_EVAL_METHOD FLT_HAS_SUBNORM FLT_MANT_DIG FLT_MAX FLT_MAX_10_EXP FLT_MAX_EXP
  FLT_MIN FLT_MIN_10_EXP FLT_MIN_EXP FLT_RADIX FLT_ROUNDS FLT_TRUE_MIN FOPEN_MAX FP_ILOGB0 FP_ILOGBNAN
  FP_INFINITE FP_NAN FP_NORMAL FP_SUBNORMAL FP_ZERO HUGE_VAL HUGE_VALF HUGE_VALL INFINITY INT16_C INT16_MAX
  INT16_MIN INT32_C INT32_MAX INT32_MIN INT64_C INT64_MAX INT64_MIN INT8_C INT8_MAX INT8_MIN INTMAX_C
  INTMAX_MAX INTMAX_MIN INTPTR_MAX INTPTR_MIN INT_FAST16_MAX INT_FAST16_MIN INT_FAST32_MAX INT_FAST32_MIN
  INT_FAST64_MAX INT_FAST64_MIN INT_FAST8_MAX INT_FAST8_MIN INT_LEAST16_MAX INT_LEAST16_MIN INT_LEAST32_MAX
  INT_LEAST32_MIN INT_LEAST64_MAX INT_LEAST64_MIN INT_LEAST8_MAX INT_LEAST8_MIN INT_MAX INT_MIN
  LDBL_DECIMAL_DIG LDBL_DIG LDBL_EPSILON LDBL_HAS_SUBNORM LDBL_MANT_DIG LDBL_MAX LDBL_MAX_10_EXP
  LDBL_MAX_EXP LDBL_MIN LDBL_MIN_10_EXP LDBL_MIN_EXP LDBL_TRUE_MIN LLONG_MAX LLONG_MIN LONG_MAX LONG_MIN
  L_tmpnam MATH_ERREXCEPT MATH_ERRNO MB_CUR_MAX MB_LEN_MAX NAN NULL PTRDIFF_MAX PTRDIFF_MIN RAND_MAX
  SCHAR_MAX SCHAR_MIN SEEK_CUR SEEK_END SEEK_SET SHRT_MAX SHRT_MIN SIG_ATOMIC_MAX SIG_ATOMIC_MIN SIZE_MAX
  TIME_UTC TMP_MAX UCHAR_MAX UINT16_C UINT16_MAX UINT32_C UINT32_MAX UINT64_C UINT64_MAX UINT8_C UINT8_MAX
  UINTMAX_C UINTMAX_MAX UINTPTR_MAX UINT_FAST16_MAX UINT_FAST32_MAX UINT_FAST64_MAX UINT_FAST8_MAX
  UINT_LEAST16_MAX UINT_LEAST32_MAX UINT_LEAST64_MAX UINT_LEAST8_MAX UINT_MAX ULLONG_MAX ULONG_MAX USHRT_MAX
  WCHAR_MAX WCHAR_MIN WINT_MAX WINT_MIN assert errno fpclassify isalnum isalpha isblank iscntrl isdigit
  isfinite isgraph isgreater isgreaterequal isinf isless islessequal islessgreater islower isnan isnormal
  isprint ispunct isspace isunordered isupper isxdigit math_errhandling offsetof signbit static_assert
  stderr stdin stdout va_arg va_copy va_end va_start BIG_ENDIAN BYTE_ORDER LITTLE_ENDIAN M_1_PI M_2_PI
  M_2_SQRTPI M_E M_LN10 M_LN2 M_LOG10E M_LOG2E M_PI M_PI_2 M_PI_4 M_SQRT1_2 M_SQRT2 NAME_MAX PATH_MAX
  PDP_ENDIAN`);

/** What C and C++ share: those macros, and the headers' types and functions. */
export const library = macros.concat(
  words(`
  main FILE clock_t div_t double_t float_t fpos_t int16_t int32_t int64_t int8_t int_fast16_t
  int_fast32_t int_fast64_t int_fast8_t int_least16_t int_least32_t int_least64_t int_least8_t intmax_t
  intptr_t ldiv_t lldiv_t max_align_t ptrdiff_t size_t time_t uint16_t uint32_t uint64_t uint8_t
  uint_fast16_t uint_fast32_t uint_fast64_t uint_fast8_t uint_least16_t uint_least32_t uint_least64_t
  uint_least8_t uintmax_t uintptr_t va_list wchar_t abort abs acos acosf acosh acoshf acoshl acosl
  aligned_alloc asctime asin asinf asinh asinhf asinhl asinl at_quick_exit atan atan2 atan2f atan2l atanf
  atanh atanhf atanhl atanl atexit atof atoi atol atoll bsearch calloc cbrt cbrtf cbrtl ceil ceilf ceill
  clearerr clock copysign copysignf copysignl cos cosf cosh coshf coshl cosl ctime difftime div erf erfc
  erfcf erfcl erff erfl exit exp exp2 exp2f exp2l expf expl expm1 expm1f expm1l fabs fabsf fabsl fclose fdim
  fdimf fdiml feof ferror fflush fgetc fgetpos fgets floor floorf floorl fma fmaf fmal fmax fmaxf fmaxl fmin
  fminf fminl fmod fmodf fmodl fopen fprintf fputc fputs fread free freopen frexp frexpf frexpl fscanf fseek
  fsetpos ftell fwrite getc getchar getenv gmtime hypot hypotf hypotl ilogb ilogbf ilogbl labs ldexp ldexpf
  ldexpl ldiv lgamma lgammaf lgammal llabs lldiv llrint llrintf llrintl llround llroundf llroundl localtime
  log log10 log10f log10l log1p log1pf log1pl log2 log2f log2l logb logbf logbl logf logl lrint lrintf
  lrintl lround lroundf lroundl malloc mblen mbstowcs mbtowc memchr memcmp memcpy memmove memset mktime modf
  modff modfl nan nanf nanl nearbyint nearbyintf nearbyintl nextafter nextafterf nextafterl nexttoward
  nexttowardf nexttowardl perror pow powf powl printf putc putchar puts qsort quick_exit rand realloc
  remainder remainderf remainderl remove remquo remquof remquol rename rewind rint rintf rintl round roundf
  roundl scalbln scalblnf scalblnl scalbn scalbnf scalbnl scanf setbuf setvbuf sin sinf sinh sinhf sinhl
  sinl snprintf sprintf sqrt sqrtf sqrtl srand sscanf strcat strchr strcmp strcoll strcpy strcspn strerror
  strftime strlen strncat strncmp strncpy strpbrk strrchr strspn strstr strtod strtof strtok strtol strtold
  strtoll strtoul strtoull strxfrm system tan tanf tanh tanhf tanhl tanl tgamma tgammaf tgammal time
  timespec_get tmpfile tmpnam tolower toupper trunc truncf truncl ungetc vfprintf vfscanf vprintf vscanf
  vsnprintf vsprintf vsscanf wcstombs wctomb`),
);

/** POSIX and GNU names that those headers also declare. They clash only at file scope. */
export const extensions = words(`
  a64l access alarm alloca arc4random arc4random_buf arc4random_uniform asctime_r basename bcmp bcopy bzero
  canonicalize canonicalizef canonicalizel clearenv clearerr_unlocked clock_getcpuclockid clock_getres
  clock_gettime clock_nanosleep clock_settime close ctermid ctime_r daddl daylight ddivl dfmal dmull dprintf
  drand48 drand48_r drem dremf dreml dsqrtl dsubl dysize ecvt ecvt_r erand48 erand48_r exp10 exp10f exp10l
  explicit_bzero fadd faddl fcvt fcvt_r fdiv fdivl fdopen feof_unlocked ferror_unlocked fflush_unlocked ffma
  ffmal ffs ffsl ffsll fgetc_unlocked fileno fileno_unlocked finite finitef finitel flockfile fmaximum
  fmaximum_mag fmaximum_mag_num fmaximum_mag_numf fmaximum_mag_numl fmaximum_magf fmaximum_magl fmaximum_num
  fmaximum_numf fmaximum_numl fmaximumf fmaximuml fmemopen fminimum fminimum_mag fminimum_mag_num
  fminimum_mag_numf fminimum_mag_numl fminimum_magf fminimum_magl fminimum_num fminimum_numf fminimum_numl
  fminimumf fminimuml fmul fmull fputc_unlocked fread_unlocked fromfp fromfpf fromfpl fromfpx fromfpxf
  fromfpxl fseeko fsqrt fsqrtl fsub fsubl ftello ftrylockfile funlockfile fwrite_unlocked gamma gammaf
  gammal gcvt getc_unlocked getchar_unlocked getdate getdelim getline getloadavg getsubopt getw gmtime_r
  id_t index initstate initstate_r isinff isinfl isnanf isnanl j0 j0f j0l j1 j1f j1l jn jnf jnl jrand48
  jrand48_r key_t l64a lcong48 lcong48_r lgamma_r lgammaf_r lgammal_r link llogb llogbf llogbl localtime_r
  lrand48 lrand48_r memccpy mkdtemp mkstemp mkstemps mktemp mode_t mrand48 mrand48_r nanosleep nextdown
  nextdownf nextdownl nextup nextupf nextupl nrand48 nrand48_r off_t on_exit open_memstream pause pclose
  pid_t pipe popen posix_memalign pselect putc_unlocked putchar_unlocked putenv putw qecvt qecvt_r qfcvt
  qfcvt_r qgcvt rand_r random random_r read reallocarray realpath renameat rindex roundeven roundevenf
  roundevenl rpmatch scalb scalbf scalbl seed48 seed48_r select setbuffer setenv setlinebuf setstate
  setstate_r signgam significand significandf significandl sleep srand48 srand48_r srandom srandom_r ssize_t
  stpcpy stpncpy strcasecmp strcasecmp_l strcoll_l strdup strerror_l strerror_r strfromd strfromf strfroml
  strftime_l strncasecmp strncasecmp_l strndup strnlen strptime strsep strsignal strtok_r strtoq strtouq
  strxfrm_l sync tempnam timegm timelocal timer_create timer_delete timer_getoverrun timer_gettime
  timer_settime timespec_getres timezone tmpnam_r tolower_l toupper_l tzset ufromfp ufromfpf ufromfpl
  ufromfpx ufromfpxf ufromfpxl uint ulong unsetenv ushort valloc vdprintf write y0 y0f y0l y1 y1f y1l yn ynf
  ynl`);

/** What C23 adds to those headers. g++ has them too. */
export const c23 = words(`
  BOOL_MAX BOOL_WIDTH CHAR_WIDTH DBL_IS_IEC_60559 DBL_NORM_MAX DBL_SNAN DEC128_EPSILON DEC128_MANT_DIG
  DEC128_MAX DEC128_MAX_EXP DEC128_MIN DEC128_MIN_EXP DEC128_SNAN DEC128_TRUE_MIN DEC32_EPSILON DEC32_MANT_DIG
  DEC32_MAX DEC32_MAX_EXP DEC32_MIN DEC32_MIN_EXP DEC32_SNAN DEC32_TRUE_MIN DEC64_EPSILON DEC64_MANT_DIG
  DEC64_MAX DEC64_MAX_EXP DEC64_MIN DEC64_MIN_EXP DEC64_SNAN DEC64_TRUE_MIN DEC_EVAL_METHOD DEC_INFINITY
  DEC_NAN FLT_IS_IEC_60559 FLT_NORM_MAX FLT_SNAN FP_INT_DOWNWARD FP_INT_TONEAREST FP_INT_TONEARESTFROMZERO
  FP_INT_TOWARDZERO FP_INT_UPWARD FP_LLOGB0 FP_LLOGBNAN INT16_WIDTH INT32_WIDTH INT64_WIDTH INT8_WIDTH
  INTMAX_WIDTH INTPTR_WIDTH INT_FAST16_WIDTH INT_FAST32_WIDTH INT_FAST64_WIDTH INT_FAST8_WIDTH
  INT_LEAST16_WIDTH INT_LEAST32_WIDTH INT_LEAST64_WIDTH INT_LEAST8_WIDTH INT_WIDTH LDBL_IS_IEC_60559
  LDBL_NORM_MAX LDBL_SNAN LLONG_WIDTH LONG_WIDTH PTRDIFF_WIDTH SCHAR_WIDTH SHRT_WIDTH SIG_ATOMIC_WIDTH
  SIZE_WIDTH UCHAR_WIDTH UINT16_WIDTH UINT32_WIDTH UINT64_WIDTH UINT8_WIDTH UINTMAX_WIDTH UINTPTR_WIDTH
  UINT_FAST16_WIDTH UINT_FAST32_WIDTH UINT_FAST64_WIDTH UINT_FAST8_WIDTH UINT_LEAST16_WIDTH UINT_LEAST32_WIDTH
  UINT_LEAST64_WIDTH UINT_LEAST8_WIDTH UINT_WIDTH ULLONG_WIDTH ULONG_WIDTH USHRT_WIDTH WCHAR_WIDTH WINT_WIDTH
  iscanonical iseqsig issignaling issubnormal iszero BITINT_MAXWIDTH ONCE_FLAG_INIT
  free_aligned_sized free_sized memalignment memset_explicit`);
