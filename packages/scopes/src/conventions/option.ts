// The option `conventions`: `{ next: false, mine: { rules: [...] } }`.
import { AlphanameError } from '@alphaname/core';
import { check, didYouMean } from '@alphaname/core/internal';
import { matchNames, type NamePattern } from '../options/name-patterns';
import { BUILT_IN, CONVENTIONS } from './built-in';
import type { Convention, ConventionSettings } from './definition';
import { pathPattern } from './paths';

/** `false` switches a built-in convention off, `true` says that it holds, and an object adds or replaces one. */
export type ConventionsOption = false | Readonly<Record<string, boolean | Convention>>;

export function conventionsFor(option: ConventionsOption | undefined): ConventionSettings {
  if (option === undefined) return BUILT_IN;
  if (option === false) return { enabled: [] };
  const enabled = Object.entries({ ...CONVENTIONS, ...option }).flatMap(
    ([key, choice = CONVENTIONS[key]]) => {
      if (!choice) return [];
      return { title: key, ...(choice === true ? { ...CONVENTIONS[key]!, packages: undefined } : choice) };
    },
  );
  return { enabled };
}

const { aBoolean, anObject, aWord, expecting, listOf, objectWith, oneOf, tagOf } = check;

function fail(message: string): never {
  throw new AlphanameError('options', message);
}

const pattern: check.Check = (value, path) => {
  expecting('a name or a pattern', () => ['String', 'RegExp'].includes(tagOf(value)))(value, path);
  matchNames(value as NamePattern);
};
const patterns = listOf(pattern);
const words = listOf(aWord);

const globs: check.Check = (value, path) => {
  words(value, path);
  try {
    pathPattern(value as string[]);
  } catch {
    fail(`${path} has a glob whose braces do not match.`);
  }
};

/** An object that says nothing would match nothing, in silence. */
function withOneOf(required: readonly string[], fields: Record<string, check.Check>): check.Check {
  return (value, path) => {
    objectWith(fields)(value, path);
    if (!required.some((key) => (value as Record<string, unknown>)[key] !== undefined)) {
      fail(`${path} must have ${required.map((key) => `'${key}'`).join(' or ')}.`);
    }
  };
}

/** By the key that tells the kind of a rule. */
const KINDS: Record<string, Record<string, check.Check>> = {
  exports: { exports: patterns, aliasable: aBoolean },
  names: {
    names: patterns,
    usedAs: words,
    usedIn: words,
    alongside: patterns,
    globals: words,
    madeBy: words,
    topLevel: aBoolean,
    only: oneOf(['functions', 'classes', 'parameters', 'commonjs']),
    pattern,
    styleOnly: aBoolean,
  },
  classes: {
    classes: withOneOf(['decorators', 'bases', 'properties', 'named'], {
      decorators: patterns,
      bases: patterns,
      properties: patterns,
      named: patterns,
      withParameters: aBoolean,
      unlessNamedBy: words,
    }),
  },
  parameters: {
    parameters: withOneOf(['calls', 'registrars', 'lists', 'properties', 'having', 'marker', 'shared'], {
      registrars: patterns,
      lists: patterns,
      shared: aBoolean,
      calls: patterns,
      properties: patterns,
      having: patterns,
      marker: aWord,
      unlessListedIn: aWord,
    }),
  },
  comments: {
    comments: withOneOf(['opening'], { opening: pattern, name: pattern, pattern, topLevel: aBoolean }),
  },
  shorthandExports: { shorthandExports: expecting('true', (value) => value === true) },
  templates: { templates: words },
  members: { members: patterns },
  loaders: { loaders: patterns, argument: oneOf(['module', 'glob', 'folder']) },
};
const SHARED = { files: globs, needs: oneOf(['nothing', 'package', 'import']), because: aWord };

const rule: check.Check = (value, path) => {
  anObject(value, path);
  const [kind, other] = Object.keys(KINDS).filter((key) => key in (value as object));
  if (other) fail(`${path} has both '${kind}' and '${other}'. Write a rule for each.`);
  if (kind) withOneOf([kind === 'loaders' ? 'argument' : kind], { ...SHARED, ...KINDS[kind] })(value, path);
  else
    withOneOf(Object.keys(KINDS), Object.assign({}, SHARED, ...Object.values(KINDS)) as typeof SHARED)(
      value,
      path,
    );
};

const convention = withOneOf(['rules'], {
  title: aWord,
  packages: words,
  identifiers: words,
  pragmas: words,
  rules: listOf(rule),
});

export const checkConventions: check.Check = (option, path) => {
  if (option === false) return;
  anObject(option, path);
  for (const [key, choice] of Object.entries(option as object)) {
    if (choice !== undefined && typeof choice !== 'boolean') convention(choice, `${path}.${key}`);
    else if (!Object.hasOwn(CONVENTIONS, key)) {
      const known = Object.keys(CONVENTIONS);
      fail(
        `Unknown convention '${key}' in ${path}.${didYouMean(key, known)} The built-in ones are ${known.join(', ')}.`,
      );
    }
  }
};
