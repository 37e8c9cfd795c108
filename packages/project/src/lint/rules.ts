// The three rules of a file's ESLint config, in the terms of our own options.
import { basename, relative, sep } from 'node:path';
import {
  directivesIn,
  disabledPlaces,
  type LintRules,
  type NamingEntry,
  orDefaults,
  type ShadowOptions,
} from '@alphaname/scopes/internal';
import { textIfAny } from '../files/read';
import type { Installation } from './installations';
import type { Config } from './model';

interface Rule<Options> {
  readonly id: string;
  readonly options: readonly Options[];
  /** Nothing if comments cannot turn it off. */
  readonly exemptions: { readonly ruleId: string } | undefined;
  readonly schema: unknown;
}

/** By their packages' names, with their usual prefixes. A flat config may give them others. */
const PLUGINS = {
  '@typescript-eslint/eslint-plugin': '@typescript-eslint',
  'eslint-plugin-unicorn': 'unicorn',
};

/** Nothing if it has none of them. */
export function rulesOf(config: Config, path: string, eslint: Installation): LintRules | undefined {
  const naming = find<NamingEntry>(config, 'naming-convention', '@typescript-eslint/eslint-plugin');
  const fileCase = find<FileCaseOptions>(config, 'filename-case', 'eslint-plugin-unicorn');
  const shadowing = shadowingOf(config, eslint);
  if (!naming && !fileCase && !shadowing) return undefined;
  const inCode = naming ? orDefaults(naming.options) : [];
  const { entries = [], checksFolders } = (fileCase && fileRules(fileCase, path, eslint)) ?? {};
  return { entries: [...inCode, ...entries], exemptions: naming?.exemptions, shadowing, checksFolders };
}

function find<Options>(
  config: Config,
  name: string,
  plugin?: keyof typeof PLUGINS,
): Rule<Options> | undefined {
  const { rules = {}, plugins = {}, linterOptions = config } = config;
  const aliases = Object.keys(plugins).filter((prefix) => plugins[prefix]?.meta?.name === plugin);
  for (const prefix of plugin ? [PLUGINS[plugin], ...aliases] : ['']) {
    const id = prefix ? `${prefix}/${name}` : name;
    const [severity = 0, ...options] = [rules[id]].flat();
    if (severity === 0 || severity === 'off') continue;
    const exemptions = linterOptions.noInlineConfig ? undefined : { ruleId: id };
    return {
      id,
      options: options as Options[],
      exemptions,
      schema: plugins[prefix]?.rules?.[name]?.meta?.schema,
    };
  }
  return undefined;
}

type NoShadowOptions = Partial<ShadowOptions> & { readonly builtinGlobals?: boolean };

/** An ESLint whose own rule knows TypeScript has filled in its defaults. */
function shadowingOf(config: Config, eslint: Installation): ShadowOptions | undefined {
  const typed = find<NoShadowOptions>(config, 'no-shadow', '@typescript-eslint/eslint-plugin');
  const rule = typed ?? find<NoShadowOptions>(config, 'no-shadow');
  if (!rule) return undefined;
  const { builtinGlobals, ...options } = rule.options[0] ?? {};
  return {
    hoist: typed ? 'functions-and-types' : 'functions',
    ignoreTypeValueShadow: Boolean(typed),
    ignoreFunctionTypeParameterNameValueShadow: Boolean(typed),
    ...options,
    globals: builtinGlobals ? eslint.globalsOf(config) : undefined,
    exemptions: rule.exemptions,
  };
}

/** Each as it is, and then for a name with a word in capitals, which these rules do not take for a word. */
const FILE_FORMATS = {
  kebabCase: ['kebab-case', 'kebab-case'],
  snakeCase: ['snake_case', 'snake_case'],
  camelCase: ['camelCase', 'strictCamelCase'],
  pascalCase: ['PascalCase', 'StrictPascalCase'],
} as const;

type FileCase = keyof typeof FILE_FORMATS;

interface FileCaseOptions {
  readonly case?: FileCase;
  readonly cases?: Partial<Record<FileCase, boolean>>;
  readonly ignore?: readonly (string | RegExp)[];
  readonly checkDirectories?: boolean;
}

function fileRules(
  rule: Rule<FileCaseOptions>,
  path: string,
  eslint: Installation,
): Pick<LintRules, 'entries' | 'checksFolders'> | undefined {
  const { case: only, cases = {}, ignore = [], checkDirectories = true } = rule.options[0] ?? {};
  // Earlier versions look at the file's own name alone.
  const seesFolders = JSON.stringify(rule.schema ?? null).includes('checkDirectories');
  const segments = seesFolders ? relative(eslint.folder, path).split(sep) : [basename(path)];
  const patterns = ignore.map((pattern) =>
    typeof pattern === 'string' ? new RegExp(pattern, 'u') : pattern,
  );
  if (segments.some((segment) => patterns.some((pattern) => segment.search(pattern) >= 0))) return undefined;
  if (rule.exemptions && isDisabledAtStart(textIfAny(path), rule.id)) return undefined;

  const listed = (Object.keys(FILE_FORMATS) as FileCase[]).filter((each) =>
    only ? each === only : cases[each],
  );
  const chosen = listed.length > 0 ? listed : (['kebabCase'] as const);
  const formats = (strictness: 0 | 1): Pick<NamingEntry, 'format' | 'leadingUnderscore'> => ({
    format: chosen.map((each) => FILE_FORMATS[each][strictness]),
    leadingUnderscore: 'allowSingleOrDouble',
  });
  const checksFolders = seesFolders && checkDirectories;
  const entries: NamingEntry[] = [
    { selector: 'file', filter: String.raw`^\$|^index$`, format: null },
    { selector: 'file', filter: '[A-Z]{2}(?![a-z])', ...formats(1) },
    { selector: 'file', ...formats(0) },
  ];
  if (!checksFolders) entries.push({ selector: 'file', modifiers: ['folder'], filter: '^', format: null });
  return { entries, checksFolders };
}

/** The rule reports at the first character, so only a comment on the first line, or one that configures it, counts. */
function isDisabledAtStart(text: string, id: string): boolean {
  const directives = directivesIn(text, /\/\*(\s*eslint[^]*?)\*\/|\/\/(\s*eslint-disable-line.*)/g);
  return disabledPlaces(directives, id)({ line: 1, column: 1 });
}
