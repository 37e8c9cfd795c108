import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { FORMATS, GROUPS, MODIFIERS, type NamingEntry, SELECTORS, UNDERSCORES, VALUE_TYPES } from './model';

const { aBoolean, aString, aWord, listOf, objectWith, oneOf } = check;

function fail(message: string): never {
  throw new AlphanameError('options', message);
}

function objectNeeding(
  needed: readonly string[],
  fields: Readonly<Record<string, check.Check>>,
): check.Check {
  return (value, path) => {
    objectWith(fields)(value, path);
    const missing = needed.find((key) => (value as Record<string, unknown>)[key] === undefined);
    if (missing) fail(`${path} needs a '${missing}'.`);
  };
}

const aRegex: check.Check = (value, path) => {
  aString(value, path);
  try {
    new RegExp(value as string, 'u');
  } catch (error) {
    fail(`${path} must be a regular expression. ${(error as Error).message}.`);
  }
};

const aPattern = objectNeeding(['regex', 'match'], { regex: aRegex, match: aBoolean });
const aSelector = oneOf([...SELECTORS, ...Object.keys(GROUPS)]);
const underscores = oneOf(Object.keys(UNDERSCORES));

const hasFields = objectNeeding(['selector', 'format'], {
  selector: (value, path) => (Array.isArray(value) ? listOf(aSelector) : aSelector)(value, path),
  modifiers: listOf(oneOf(MODIFIERS)),
  types: listOf(oneOf(VALUE_TYPES)),
  filter: (value, path) => (typeof value === 'string' ? aRegex : aPattern)(value, path),
  format: (value, path) => (value === null ? undefined : listOf(oneOf(FORMATS))(value, path)),
  leadingUnderscore: underscores,
  trailingUnderscore: underscores,
  prefix: listOf(aWord),
  suffix: listOf(aWord),
  custom: aPattern,
  failureMessage: aString,
} satisfies Record<keyof NamingEntry, check.Check>);

const checkEntry: check.Check = (value, path) => {
  hasFields(value, path);
  const { selector, format } = value as NamingEntry;
  if (format?.includes('kebab-case') && [selector].flat().some((each) => each !== 'file'))
    fail(`${path}.format has kebab-case, which only the selector 'file' can take.`);
};

export const checkEntries: check.Check = (value, path) => {
  if (value === 'eslint') fail("naming: 'eslint' needs a whole project: use the command or renameProject.");
  if (!Array.isArray(value))
    fail(`${path} must be 'eslint', false, or a list of the entries of naming-convention.`);
  listOf(checkEntry)(value, path);
};
