// What renaming could not do, or did otherwise than asked.
import type { Diagnostic, NameKind } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import type { ReportCode } from '../options/options';
import type { Settings } from '../options/settings';
import { isIllegality } from '../options/requested-names';
import { demandsOn, faultOf } from '../policy/naming';
import { explainPin, isUsersChoice } from '../policy/pin';
import {
  type Declared,
  diagnose,
  type Problem,
  noteMissingTypes,
  reportLost,
  reportOverruled,
  reportPin,
  reportTaken,
} from '../policy/reports';
import { reasonToQuote } from '../policy/wish';
import type { Binding, Pin, Place } from '../resolve/model';
import type { Claim, Clash } from './claim';
import { nestedClash } from './clashes';
import type { Context } from './context';
import { explainClash } from './explain';
import { reportFunctionNames } from './function-names';
import { namingSubject } from './naming';
import { siteObjection } from './new-names';
import { compareLocations } from './places';
import type { LostName, Settlement } from './previous';

export function report({ claims, lost = [] }: Settlement, context: Context): Diagnostic[] {
  const reporter = new Reporter(context);
  for (const claim of claims) {
    if (claim.binding.origin) continue;
    if (claim.pin) reporter.pinned(claim, claim.pin);
    else if (claim.requested && claim.granted !== claim.requested) reporter.nameTaken(claim, claim.requested);
    if (claim.overruled && claim.granted !== claim.binding.name) reporter.overruled(claim, claim.overruled);
  }
  for (const binding of context.resolution.bindings)
    if (binding.tiedInner) reporter.tied(binding, binding.tiedInner);
  reporter.previousNames(lost, claims);
  reporter.interfaceNames();
  reporter.missingTypes();
  return reporter.diagnostics
    .concat(reportFunctionNames(claims, context))
    .sort((a, b) => compareLocations(a.location!, b.location!));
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

class Reporter {
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly context: Context) {}

  pinned({ binding, objection, clash, requested }: Claim, pin: Pin): void {
    const { linkage, settings } = this.context;
    // Under `quote`, the project leaves a refused name to the plan.
    if (linkage?.answersFor?.(binding.node) && !reasonToQuote(binding.name, settings)) return;
    const fault = faultOf(
      { name: binding.name, ...namingSubject(binding, this.context) },
      this.context.settings,
    );
    const unsafe =
      objection ?? (clash && this.#problemOf(binding.name, clash)) ?? (fault && { message: fault });
    const loss = unsafe ?? (isUsersChoice(pin) ? undefined : requested);
    if (loss) this.#add(reportPin(this.#declared(binding), this.#located(pin), loss, this.context.settings));
  }

  overruled({ binding }: Claim, doubt: Pin): void {
    this.#add(reportOverruled(this.#declared(binding), this.#located(doubt), this.context.settings));
  }

  nameTaken(claim: Claim, wanted: string): void {
    const { binding, granted } = claim;
    const problem = this.#whyNot(wanted, claim);
    this.#add(reportTaken(this.#declared(binding), { wanted, granted }, problem, this.context.settings));
  }

  previousNames(lost: readonly LostName[], claims: readonly Claim[]): void {
    if (lost.length === 0) return;
    const names = new Map(claims.map(({ binding, granted }) => [binding, granted]));
    for (const { name, claim } of lost) {
      const { binding } = claim;
      const outcome = { wanted: name, granted: names.get(binding) ?? binding.name };
      this.#add(
        reportLost(this.#declared(binding), outcome, this.#whyNot(name, claim), this.context.settings),
      );
    }
  }

  /** Why a claim did not get a name. */
  #whyNot(name: string, claim: Claim): Problem {
    const { binding, kind, pin, clash, requested, granted } = claim;
    const { context } = this;
    if (pin) return { message: explainPin(pin) };
    if (granted === requested) return { message: `'${requested}' was asked for` };
    return (
      context.settings.rules.objection(name, kind) ??
      siteObjection(binding, name, kind, context) ??
      (clash
        ? this.#problemOf(name, clash)
        : { message: `'${name}' would mean something else where it is used` })
    );
  }

  #problemOf(name: string, clash: Clash): Problem {
    const { message, related } = explainClash(name, clash, this.context);
    return { message, related };
  }

  #declared({ name, node }: Binding): Declared {
    return { noun: 'binding', name, location: this.context.locate(node) };
  }

  #located(pin: Pin): Pin {
    return pin.node ? { ...pin, location: this.context.locate(pin.node) } : pin;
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
    const { settings, locate } = this.context;
    const sentence = `${message}, but JavaScript needs the two spelled alike.`;
    this.#add(diagnose(settings, 'tied-binding', sentence, locate(tiedInner.node), related));
  }

  /** One note, at the first name that an entry with `types` may cover. */
  missingTypes(): void {
    const { declarations, settings, locate } = this.context;
    if (!declarations || settings.valueTypes) return;
    const [binding] =
      [...declarations.bindings].find(([{ name }, traits]) =>
        demandsOn({ traits }, settings)?.needsType(name),
      ) ?? [];
    if (binding) this.#add(noteMissingTypes('here', locate(binding.node), settings));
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
    const told = new Set<string>();
    for (const { name, node, isMethod } of memberNames) {
      const kind = isMethod ? 'function' : 'field';
      if (!this.#illegality(name, kind)) continue;
      this.#checkLegal('member-name', 'a member', name, node, kind);
      told.add(name);
    }
    // What is no good as a field either has been reported as a pinned binding.
    for (const { name, node, kind, origin } of this.context.resolution.bindings) {
      if (kind === 'enum-member' && !origin && !this.#illegality(name, 'field'))
        this.#checkLegal('member-name', 'a member', name, node, 'constructor');
    }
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
      if (first) this.#checkLegal('global-name', 'a global', name, first.node, 'variable');
    }
  }

  #checkExport(name: string, place: Place): void {
    if (!this.context.linkage?.exportNames?.has(name))
      this.#checkLegal('exported-name', 'an exported name', name, place);
  }

  #illegality(name: string, kind: NameKind): Objection | undefined {
    const { rules } = this.context.settings;
    const objection = (kind === 'variable' || kind === 'field' ? rules : rules.forMembers()).objection(
      name,
      kind,
    );
    return objection && isIllegality(objection) ? objection : undefined;
  }

  #checkLegal(code: ReportCode, what: string, name: string, place: Place, kind: NameKind = 'field'): void {
    const objection = this.#illegality(name, kind);
    const { settings, locate, linkage } = this.context;
    if (!objection || linkage?.answersFor?.(place)) return;
    if (code !== 'global-name' && reasonToQuote(name, settings)) return;
    const message = `${objection.message}, but ${what} keeps its spelling.`;
    this.#add(diagnose(settings, code, message, locate(place), [], { name, illegal: true }));
  }

  #add(diagnostic: Diagnostic | undefined): void {
    if (diagnostic) this.diagnostics.push(diagnostic);
  }
}
