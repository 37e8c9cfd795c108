// Every flag, once: the parser and the help are both made from this table.

export interface Flag {
  readonly help: string;
  /** What the help calls its value. A flag without one is a switch, which `--no-` turns off. */
  readonly value?: string;
  /** It may be repeated, and takes commas. */
  readonly list?: true;
  readonly choices?: readonly string[];
  readonly short?: string;
  /** It is on unless turned off, so the help shows the `--no-` form. */
  readonly isOn?: true;
  /** Its value must follow `=`, so that it cannot swallow a path. */
  readonly optionalValue?: true;
}

export const FLAG_GROUPS = {
  'What to rename': {
    target: {
      value: 'a,b',
      list: true,
      short: 't',
      help: 'languages to make names safe in, or .json definitions',
    },
    rename: { value: 'old=new', list: true, help: 'a name to give; FILE:LINE:COL=new for one binding' },
    words: { help: "with 'alphaname rename': OLD is a word, in any name" },
    style: {
      value: 'STYLE',
      choices: ['preserve', 'idiomatic'],
      help: "idiomatic is the target's convention",
    },
    naming: { value: 'FROM', choices: ['eslint', 'off'], help: "follow the naming rules of ESLint's config" },
    unique: {
      value: 'SCOPE',
      choices: ['nested', 'function', 'file', 'off'],
      help: 'no two bindings there share a name; nested: none hides another',
    },
    exports: {
      value: 'WHAT',
      choices: ['preserve', 'internal', 'rename'],
      help: 'exported names that change, across the files',
    },
    members: { value: 'WHAT', choices: ['preserve', 'rename'], help: 'methods, properties and keys' },
    quote: { help: 'write a refused name that stays as a string: mail["from"]' },
    files: { value: 'WHAT', choices: ['preserve', 'rename'], help: 'the names of files and folders' },
    previous: { value: 'MAP', help: "give each name what an earlier run's name map gave it" },
    comments: { value: 'WHAT', choices: ['preserve', 'rename'], help: 'code names in the prose of comments' },
    acronyms: { value: 'a,b', list: true, help: 'words that a change of case keeps whole' },
    reserved: { value: 'a,b', list: true, help: 'more names to stay clear of' },
    'reserved-prefixes': { value: 'a,b', list: true, help: 'prefixes to stay clear of' },
    'safe-prefix': { value: 'PREFIX', help: 'goes in front of a reserved prefix' },
    builtins: { isOn: true, help: "allow the target's predefined names" },
    ascii: { help: 'allow only ASCII in names' },
    force: { value: 'a,b*', list: true, help: 'names or patterns to rename in spite of doubts' },
    'on-conflict': { value: 'WHAT', choices: ['suffix', 'error'], help: 'if a requested name is not free' },
  },
  'What to leave': {
    keep: { value: 'a,b*', list: true, help: 'names or patterns that are never renamed' },
    'keep-names': {
      value: 'PATTERN',
      list: true,
      optionalValue: true,
      help: 'keep the .name of functions and classes',
    },
    entry: { value: 'FILE', list: true, help: 'a module whose public names stay' },
    'top-level': { isOn: true, help: "keep a classic script's globals" },
    'jsx-factory': { value: 'NAME', list: true, help: 'what your compiler calls for JSX' },
  },
  Input: {
    ignore: { value: 'GLOB', list: true, help: 'files and folders to pass over' },
    gitignore: { isOn: true, help: 'also take files that a .gitignore lists' },
    'stdin-filepath': { value: 'FILE', help: 'the name, and so the language, of standard input' },
    'source-type': {
      value: 'TYPE',
      choices: ['module', 'commonjs', 'script', 'unambiguous'],
      help: 'how to read the files',
    },
    config: { value: 'FILE', help: 'default: the nearest alphaname.config.*; --no-config for none' },
    'print-config': {
      value: 'FILE',
      optionalValue: true,
      help: 'show the options in force, for one file or for all',
    },
  },
  Output: {
    write: { short: 'w', help: 'change the files in place' },
    'out-dir': { value: 'DIR', help: 'write all the source files there' },
    check: { help: 'list what would change, and exit with 1 if anything would' },
    'list-different': { short: 'l', help: 'print only the paths of the files that change' },
    map: { value: 'FILE', help: 'record the renames in a new file' },
    undo: { value: 'FILE', help: 'take back the run that a map records' },
    verify: { value: 'COMMAND', help: 'keep only the renames with which this command succeeds' },
    'verify-runs': { value: 'N', help: 'the most runs of that command; default: 100' },
    'source-map': { help: 'write FILE.map beside each changed file' },
  },
  Reports: {
    format: { value: 'FORMAT', choices: ['text', 'json', 'sarif'], help: 'of the reports' },
    report: { value: 'code=LEVEL', list: true, help: 'make a kind of report off, a warning or an error' },
    quiet: { help: 'report only errors' },
    verbose: { help: 'show a repeated report every time' },
    'max-warnings': { value: 'N', help: 'exit with 1 if there are more warnings' },
    color: { isOn: true, help: 'use no colour; --color uses it even in a pipe' },
  },
  Other: {
    jobs: { value: 'N', short: 'j', help: 'threads to use; default: every core, for a large tree' },
    cache: { help: 'skip the files that have not changed since the last run' },
    debug: { help: 'show stack traces' },
    help: { short: 'h', help: 'show this' },
    version: { short: 'v', help: 'show the version' },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type Groups = typeof FLAG_GROUPS;
type FlagName = { [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups];
type FlagNamed<Name extends FlagName> = Extract<Groups[keyof Groups], Record<Name, unknown>>[Name];

type ValueOf<F> = F extends { list: true }
  ? string[]
  : F extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F extends { value: string }
      ? string
      : boolean;

/** The flags that were given. A list holds one string for each time that its flag was. */
export type Flags = { readonly [Name in FlagName]?: ValueOf<FlagNamed<Name>> };

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)),
);
