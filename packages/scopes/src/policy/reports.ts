// What is said of a name that did not get its wish, in the same words for every kind of name.
import { AlphanameError, type Diagnostic, type Location, type RelatedLocation } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import type { ReportCode } from '../options/options';
import { type Settings, settingsIn } from '../options/settings';
import { explainPin, type Pin } from './pin';
import { isRefusal, reasonToQuote } from './wish';

/** A name, and where it is declared. */
export interface Declared {
  readonly noun: 'binding' | 'export' | 'member' | 'file' | 'folder';
  readonly name: string;
  readonly location: Location;
}

/** Why a name is not to be had, or cannot stay. */
export interface Problem {
  readonly message: string;
  readonly related?: readonly RelatedLocation[];
}

/** What a report says for scripts. */
type Facts = Pick<Diagnostic, 'cause' | 'name' | 'illegal'>;

/** A report at the severity that the user chose for it, or nothing if it is turned off. */
export function diagnose(
  settings: Settings,
  code: ReportCode,
  message: string,
  location?: Location,
  related: readonly RelatedLocation[] = [],
  { cause, name, illegal }: Facts = {},
): Diagnostic | undefined {
  // `--verify` has its own report for such a name.
  if (name && settings.withheld?.has(name)) return undefined;
  const { reports } = settingsIn(settings, location?.file);
  const severity = (illegal && reports['illegal-name']) || (reports[code] ?? 'warning');
  if (severity === 'off') return undefined;
  const facts = { ...(cause && { cause }), ...(name && { name }), ...(illegal && { illegal }) };
  return { code, severity, message, ...(location && { location }), related, ...facts };
}

/** `loss` is what is wrong with the name that stays, or else only the name that it would have had. */
export function reportPin(
  { noun, name, location }: Declared,
  pin: Pin,
  loss: Objection | Problem | string,
  settings: Settings,
): Diagnostic | undefined {
  const problem: Partial<Objection & Problem> = typeof loss === 'string' ? {} : loss;
  const start =
    typeof loss === 'string'
      ? `${titleOf(noun, name)} cannot be renamed to '${loss}'`
      : `${loss.message}, but ${noun === 'binding' ? '' : `the ${noun} `}cannot be renamed`;
  const related = [...placeOf(pin, 'it is pinned by this'), ...(problem.related ?? [])];
  const illegal = (problem.reason && isRefusal(loss as Objection)) || undefined;
  // Such a name is quoted instead, and reported only where it cannot be.
  const hasQuotedForm = noun !== 'binding' || pin.cause === 'enum-member';
  if (illegal && hasQuotedForm && reasonToQuote(name, settingsIn(settings, location.file))) return undefined;
  const facts = { cause: pin.cause, name, illegal };
  const code = `pinned-${noun === 'folder' ? 'file' : noun}` as const;
  return diagnose(settings, code, `${start}: ${explainPin(pin)}.`, location, related, facts);
}

/** For a name that changes in spite of a doubt. */
export function reportOverruled(
  { noun, name, location }: Declared,
  doubt: Pin,
  settings: Settings,
): Diagnostic | undefined {
  const message = `${titleOf(noun, name)} is renamed in spite of a doubt: ${explainPin(doubt)}.`;
  const facts = { cause: doubt.cause, name };
  return diagnose(settings, 'overruled-doubt', message, location, placeOf(doubt, 'look at this'), facts);
}

/** For a request that was not free. Throws instead if the user wants that. */
export function reportTaken(
  { noun, name, location }: Declared,
  { wanted, granted }: { readonly wanted: string; readonly granted: string },
  { message: why, related }: Problem,
  settings: Settings,
): Diagnostic | undefined {
  const message = `${titleOf(noun, name)} cannot be called '${wanted}': ${why}.`;
  if (settingsIn(settings, location.file).onConflict === 'error')
    throw new AlphanameError('rename-conflict', message, { location, related });
  return diagnose(settings, 'name-taken', `${message} It is called '${granted}'.`, location, related, {
    name,
  });
}

/** For a name that an earlier run gave, and that cannot be given again. */
export function reportLost(
  { noun, name, location }: Declared,
  { wanted, granted }: { readonly wanted: string; readonly granted: string },
  { message: why, related }: Problem,
  settings: Settings,
): Diagnostic | undefined {
  const message = `${titleOf(noun, name)} cannot keep its earlier name '${wanted}': ${why}. It is called '${granted}'.`;
  return diagnose(settings, 'previous-name', message, location, related, { name });
}

/** `where` completes "There is no type checker ". */
export function noteMissingTypes(
  where: string,
  location: Location | undefined,
  settings: Settings,
): Diagnostic | undefined {
  const message = `There is no type checker ${where}, so the names that an entry with 'types' may cover stay as they are.`;
  const report = diagnose(settings, 'missing-types', message, location);
  return report && !settings.reports['missing-types'] ? { ...report, severity: 'note' } : report;
}

function titleOf(noun: Declared['noun'], name: string): string {
  return noun === 'binding' ? `'${name}'` : `The ${noun} '${name}'`;
}

function placeOf({ location }: Pin, message: string): RelatedLocation[] {
  return location ? [{ message, location }] : [];
}
