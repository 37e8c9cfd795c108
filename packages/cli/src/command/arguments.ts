import { parseArgs } from 'node:util';
import { AlphanameError } from '@alphaname/core';
import { check, didYouMean } from '@alphaname/core/internal';
import { type Flag, FLAGS, type Flags } from './flags';

export interface Arguments {
  readonly flags: Flags;
  readonly operands: readonly string[];
}

/** What `--no-` means for the flags that otherwise take a value. */
const NEGATIONS: Readonly<Record<string, unknown>> = { config: '', unique: 'off', 'keep-names': [] };

export function usageError(message: string): AlphanameError {
  return new AlphanameError('options', message);
}

export function parseArguments(args: readonly string[]): Arguments {
  const options = [...FLAGS].map(([name, { value, optionalValue, short }]) => {
    const type = value && !optionalValue ? 'string' : 'boolean';
    return [name, { type, ...(short && { short }) }] as const;
  });
  // Not strict, so that the errors are ours, and can suggest.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });

  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = token.name.replace(/^no-/, '');
    const flag = FLAGS.get(name);
    const isNegated = name !== token.name;
    if (!flag || (isNegated && flag.value && !(name in NEGATIONS))) {
      const known = [...FLAGS].map(([known, { isOn }]) => (isOn ? `--no-${known}` : `--${known}`));
      throw usageError(
        `Unknown flag ${token.rawName}.${didYouMean(token.rawName, known)} See alphaname --help.`,
      );
    }
    if (isNegated || !flag.value) {
      if (token.value !== undefined) throw usageError(`${token.rawName} takes no value.`);
      flags[name] = isNegated ? (NEGATIONS[name] ?? false) : true;
    } else {
      const value = valueOf(name, flag, token.value, token.inlineValue);
      flags[name] = flag.list ? [flags[name] ?? [], value].flat() : value;
    }
  }
  return { flags, operands: positionals };
}

function valueOf(name: string, flag: Flag, value: string | undefined, isInline: boolean | undefined): string {
  if (flag.optionalValue && value === undefined) return '';
  if (!value || (!isInline && value.startsWith('--')))
    throw usageError(`--${name} needs a value, as in --${name}=${flag.choices?.[0] ?? flag.value}.`);
  if (flag.choices) check.oneOf(flag.choices)(value, `--${name}`);
  return value;
}

/** The items of a list flag. A comma in brackets, as in `*.{js,ts}` or `/a{1,2}/`, separates nothing. */
export function itemsOf(values: readonly string[] | undefined): string[] | undefined {
  return values
    ?.flatMap((value) => value.split(/,(?![^{}]*\}|[^[\]]*\]|[^()]*\))/).map((item) => item.trim()))
    .filter(Boolean);
}

/** The `key=value` pairs of a list flag. A key may be a path, with commas and equals signs of its own. */
export function pairsOf(name: string, values: readonly string[] | undefined): [string, string][] {
  return (values ?? []).flatMap((value) => {
    const pairs = [...value.matchAll(/(.+?)=([^,=]*)(?:,|$)/gy)];
    if (pairs.map(([pair]) => pair).join('') !== value)
      throw usageError(`--${name} takes ${FLAGS.get(name)!.value}, not '${value}'.`);
    return pairs.map(([, key, wanted]): [string, string] => [key!.trim(), wanted!.trim()]);
  });
}
