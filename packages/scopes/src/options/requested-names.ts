import { AlphanameError } from '@alphaname/core';
import type { NameRules, Objection } from '@alphaname/core/internal';
import { isLegalBindingName } from './javascript-names';

/** A name requested for the binding at one place. */
export interface RequestAtPlace {
  /** As the user wrote it. */
  readonly key: string;
  /** Absent for `12:7`, which suits a single source. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly name: string;
}

export interface RequestedNames {
  readonly byName: ReadonlyMap<string, string>;
  readonly byPlace: readonly RequestAtPlace[];
}

const PLACE = /^(?:(.+):)?(\d+):(\d+)$/;

export function parseRequestedNames(
  record: Readonly<Record<string, string>>,
  rules: NameRules,
): RequestedNames {
  const byName = new Map<string, string>();
  const byPlace: RequestAtPlace[] = [];
  for (const [key, name] of Object.entries(record)) {
    const illegality = whyIllegal(name, rules);
    if (illegality) throw new AlphanameError('options', `Cannot rename '${key}': ${illegality}.`);
    const [, file, line, column] = PLACE.exec(key) ?? [];
    if (line) byPlace.push({ key, file: file && normalizePath(file), line: +line, column: +column!, name });
    else byName.set(key, name);
  }
  return { byName, byPlace };
}

/** Why no binding can have this name, in JavaScript or, if their rules are given, in the targets. */
export function whyIllegal(name: unknown, rules?: NameRules): string | undefined {
  if (typeof name !== 'string') return `a new name must be a string, not of type ${typeof name}`;
  if (!isLegalBindingName(name)) return `'${name}' is not a legal name in JavaScript`;
  const objection = rules?.objection(name, 'variable');
  return objection && isIllegality(objection) ? objection.message : undefined;
}

/** A syntax error in the target, as opposed to a name that is only taken. */
export function isIllegality({ reason }: Objection): boolean {
  return reason === 'keyword' || reason === 'illegal-character';
}

export function normalizePath(path: string): string {
  return path.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
}
