// What renaming could not do, or did otherwise than asked.
import {
  AlphanameError,
  type Diagnostic,
  type Location,
  type NameKind,
  type RelatedLocation,
} from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import type { ReportCode } from '../options/options';
import { type Settings, settingsIn } from '../options/settings';
import { isIllegality } from '../options/requested-names';
import type { Binding, Pin, Place } from '../resolve/model';
import type { Claim } from './claim';
import { nestedClash } from './clashes';
import type { Context } from './context';
import { explainClash } from './explain';
import { explainPin, isUsersChoice } from './pins';
import { siteObjection } from './new-names';
import { compareLocations } from './places';
import type { LostName, Settlement } from './previous';

export function report({ claims, lost = [] }: Settlement, context: Context): Diagnostic[] {
  const reporter = new Reporter(context);
  for (const claim of claims) {
    if (claim.binding.origin) continue;
    if (claim.pin) reporter.pinned(claim, claim.pin);
    else if (claim.requested && claim.granted !== claim.requested) reporter.nameTaken(claim, claim.requested);
  }
  for (const binding of context.resolution.bindings)
    if (binding.tiedInner) reporter.tied(binding, binding.tiedInner);
  reporter.previousNames(lost, claims);
  reporter.interfaceNames();
  return reporter.diagnostics.sort((a, b) => compareLocations(a.location!, b.location!));
}

/** For the keys of the `rename` record that named no binding in any of the files. */
export function reportUnmatched(settings: Settings, matched: ReadonlySet<string>): Diagnostic[] {
  const { byName, byPlace } = settings.requested;
  return [
    ...[...byName.keys()]
      .filter((name) => !matched.has(name))
      .map((name) => `No binding is named '${name}'.`),
    ...byPlace.filter(({ key }) => !matched.has(key)).map(({ key }) => `There is no binding at ${key}.`),
  ].flatMap((message) => diagnose(settings, 'unmatched-rename', message) ?? []);
}

/** A report at the severity that the user chose for its code, or nothing if it is turned off. */
export function diagnose(
  settings: Settings,
  code: ReportCode,
  message: string,
  location?: Location,
  related: readonly RelatedLocation[] = [],
  cause?: string,
): Diagnostic | undefined {
  const severity = settingsIn(settings, location?.file).reports[code] ?? 'warning';
  return severity === 'off'
    ? undefined
    : { code, severity, message, ...(location && { location }), related, ...(cause && { cause }) };
}

class Reporter {
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly context: Context) {}

  pinned({ binding, objection, clash, requested }: Claim, pin: Pin): void {
    const { name, node } = binding;
    const unsafe = objection ?? (clash && explainClash(name, clash, this.context));
    if (!unsafe && (!requested || isUsersChoice(pin))) return;
    const location = pin.location ?? (pin.cause && this.context.locate(pin.cause));
    const related = [
      ...(location ? [{ message: 'it is pinned by this', location }] : []),
      ...(unsafe && 'related' in unsafe ? unsafe.related : []),
    ];
    const problem = unsafe
      ? `${unsafe.message}, but cannot be renamed`
      : `'${name}' cannot be renamed to '${requested}'`;
    this.#add('pinned-binding', `${problem}: ${explainPin(pin)}.`, node, related, pin.reason);
  }

  nameTaken(claim: Claim, requested: string): void {
    const { binding, granted } = claim;
    const { settings, locate } = this.context;
    const { node } = binding;
    const { why, related } = this.#whyNot(requested, claim);
    const message = `'${binding.name}' cannot be called '${requested}': ${why}.`;
    if (settings.onConflict === 'error') {
      throw new AlphanameError('rename-conflict', message, {
        location: locate(node),
        related,
      });
    }
    this.#add('name-taken', `${message} It is called '${granted}'.`, node, related);
  }

  previousNames(lost: readonly LostName[], claims: readonly Claim[]): void {
    if (lost.length === 0) return;
    const names = new Map(claims.map(({ binding, granted }) => [binding, granted]));
    for (const { name, claim } of lost) {
      const { binding } = claim;
      const { why, related } = this.#whyNot(name, claim);
      const outcome = `It is called '${names.get(binding) ?? binding.name}'.`;
      const message = `'${binding.name}' cannot keep its earlier name '${name}': ${why}. ${outcome}`;
      this.#add('previous-name', message, binding.node, related);
    }
  }

  /** Why a claim did not get a name. */
  #whyNot(name: string, claim: Claim): { why: string; related?: readonly RelatedLocation[] } {
    const { binding, kind, pin, clash, requested, granted } = claim;
    const { context } = this;
    if (pin) return { why: explainPin(pin) };
    if (granted === requested) return { why: `'${requested}' was asked for` };
    const objection =
      context.settings.rules.objection(name, kind) ?? siteObjection(binding, name, kind, context);
    if (objection) return { why: objection.message };
    if (!clash) return { why: `'${name}' would mean something else where it is used` };
    const { message, related } = explainClash(name, clash, context);
    return { why: message, related };
  }

  tied(binding: Binding, tiedInner: Binding): void {
    const { scoping } = this.context.settings.rules;
    // A parameter and a `var` of its name act as one variable, unless a closure among the parameters holds the first.
    const { body, children } = binding.scope;
    const actAsOne =
      tiedInner.scope === body && !children.some((child) => child !== body && binding.occursIn(child));
    const rules = actAsOne ? { noRedeclaredParameters: scoping.noRedeclaredParameters } : scoping;
    const rule = nestedClash(binding, tiedInner, true, rules);
    if (!rule) return;
    const { message, related } = explainClash(tiedInner.name, { rule, rival: binding }, this.context);
    this.#add(
      'tied-binding',
      `${message}, but JavaScript needs the two spelled alike.`,
      tiedInner.node,
      related,
    );
  }

  /** Exports, members and globals belong to others as well, and keep their spelling. */
  interfaceNames(): void {
    const { locate } = this.context;
    const { exportedDeclarations, exportedNames, memberNames, assignedNames, globals } =
      this.context.resolution;
    for (const binding of new Set(exportedDeclarations.flatMap(({ bindings }) => bindings))) {
      this.#checkExport(binding.name, binding.node);
    }
    for (const { name, node } of exportedNames) if (name !== 'default') this.#checkExport(name, node);
    const illegalMembers = memberNames.filter(({ name }) => this.#illegality(name, 'field'));
    for (const { name, node } of illegalMembers) this.#checkLegal('member-name', 'a member', name, node);
    const told = new Set(illegalMembers.map(({ name }) => name));
    for (const [name, { node, isExport }] of assignedNames) {
      if (isExport) this.#checkLegal('exported-name', 'an exported name', name, node);
      else if (!told.has(name)) this.#checkLegal('member-name', 'a member', name, node);
    }
    for (const global of globals.values()) {
      const { name } = global;
      if (name === 'arguments' || name === 'eval' || !this.#illegality(name, 'variable')) continue;
      const [first] = global.occurrences
        .filter(({ uses }) => uses)
        .sort((a, b) => compareLocations(locate(a.node), locate(b.node)));
      if (first) this.#checkLegal('global-name', 'a global', name, first.node);
    }
  }

  #checkExport(name: string, place: Place): void {
    if (!this.context.linkage?.exportNames?.has(name))
      this.#checkLegal('exported-name', 'an exported name', name, place);
  }

  #illegality(name: string, kind: NameKind): Objection | undefined {
    const objection = this.context.settings.rules.objection(name, kind);
    return objection && isIllegality(objection) ? objection : undefined;
  }

  #checkLegal(code: ReportCode, what: string, name: string, place: Place): void {
    const objection = this.#illegality(name, code === 'global-name' ? 'variable' : 'field');
    if (objection) this.#add(code, `${objection.message}, but ${what} keeps its spelling.`, place);
  }

  #add(
    code: ReportCode,
    message: string,
    place: Place,
    related?: readonly RelatedLocation[],
    cause?: string,
  ): void {
    const diagnostic = diagnose(
      this.context.settings,
      code,
      message,
      this.context.locate(place),
      related,
      cause,
    );
    if (diagnostic) this.diagnostics.push(diagnostic);
  }
}
