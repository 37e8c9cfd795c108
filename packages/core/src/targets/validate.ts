import { aBoolean, aString, aWord, type Check, expecting, listOf, objectWith, oneOf } from '../support/check';
import { AlphanameError } from '../diagnostics/error';
import { nameKinds, type ScopingRules } from '../rules/name-rules';
import type { NameDefinition, TargetDefinition } from './definition';

const aTarget = expecting(
  "a target's name or a definition",
  (value) =>
    typeof value === 'string' || (typeof value === 'object' && value !== null && !Array.isArray(value)),
);

const aCount = expecting(
  'a whole number from 1 up',
  (value) => Number.isInteger(value) && (value as number) >= 1,
);

const aPatternSource = expecting(
  'a regular expression written as a string',
  (value) => typeof value === 'string' && value !== '',
);

const aPattern: Check = (value, path) => {
  aPatternSource(value, path);
  try {
    new RegExp(value as string, 'u');
  } catch (cause) {
    throw new AlphanameError('options', `${path}: ${(cause as Error).message}.`, { cause });
  }
};

const nameFields: Record<keyof NameDefinition, Check> = {
  keywords: listOf(aWord),
  topLevelKeywords: listOf(aWord),
  accessorKeywords: listOf(aWord),
  memberKeywords: listOf(aWord),
  memberPatterns: listOf(aPattern),
  allowsKeywords: aBoolean,
  builtins: listOf(aWord),
  reservedPatterns: listOf(aPattern),
  initial: oneOf(['upper', 'lower', 'any']),
  caseInsensitive: expecting('true, false or a label', (value) =>
    ['boolean', 'string'].includes(typeof value),
  ),
  caseInsensitiveKeywords: aBoolean,
  convention: oneOf(['snake_case', 'camelCase', 'PascalCase', 'UPPER_CASE']),
};

const scopingFields: Record<keyof ScopingRules, Check> = {
  oneScopePerFunction: aBoolean,
  noShadowedLocals: aBoolean,
  noShadowingInLambdas: aBoolean,
  noShadowingInClosures: aBoolean,
  noRedeclaredParameters: aBoolean,
  noRedeclaredLoopVariables: aBoolean,
};

const targetFields: Record<keyof TargetDefinition, Check> = {
  ...nameFields,
  name: aWord,
  version: aString,
  extends: aTarget,
  reservedPrefixes: listOf(aWord),
  safePrefix: aWord,
  identifierStart: aPattern,
  identifierPart: aPattern,
  unicodeVersion: aCount,
  maxLength: aCount,
  normalization: oneOf(['NFC', 'NFKC']),
  requiresNormalization: aBoolean,
  noMemberNamedAsClass: aBoolean,
  kinds: objectWith(Object.fromEntries(nameKinds.map((kind) => [kind, objectWith(nameFields)]))),
  scoping: objectWith(scopingFields),
};

/** Checks a definition of the user's own, but not yet the one that it extends. */
export function checkDefinition(value: unknown): TargetDefinition {
  aTarget(value, 'target');
  objectWith(targetFields)(value, 'target');
  const definition = value as TargetDefinition;
  aWord(definition.name, 'target.name');
  return definition;
}
