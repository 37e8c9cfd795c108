// `quote: true`: what becomes of the names that are no binding's, where a target refuses them. For Python:
//
//     mail.from            mail["from"]         other code may know it, so it stays, as a string
//     this.#from           this.#from_          the file's own, so it is renamed, as a label is
//     let m: ns.from       let m: ns.from       it has no quoted form, so it is reported
import type { Diagnostic } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import { append } from '../lists';
import { isLegalBindingName } from '../options/javascript-names';
import { explainPin, type Pin, ruleOn } from '../policy/pin';
import { diagnose } from '../policy/reports';
import { isRefusal, reasonToQuote } from '../policy/wish';
import { type Binding, IN_ASSERTION, type Place, positionOf, type UnboundName, Use } from '../resolve/model';
import type { Context } from './context';
import type { Plan, Quote, Quoting, Rename, SplitExport } from './model';
import { pinOf } from './pins';
import { compareLocations, TOP } from './places';

/** Completes the plan of the bindings. */
export function withQuotes(plan: Plan, context: Context): Plan {
  const quoter = new Quoter(plan, context);
  const unbound = context.resolution.unboundNames();
  quoter.quote(unbound.filter(({ role }) => role === 'member' || role === 'export'));
  quoter.quoteEnumReferences();
  for (const role of ['label', 'private']) quoter.rename(unbound.filter((name) => name.role === role));
  const splitExports = quoter.quoteExports();
  const { quotes, ownNames, leavesNames, renames, diagnostics } = quoter;
  return {
    ...plan,
    splitExports,
    quoting: { quotes, ownNames, leavesNames },
    renames: [...plan.renames, ...renames].sort((a, b) => compareLocations(a.location, b.location)),
    diagnostics: [...plan.diagnostics, ...diagnostics].sort((a, b) =>
      compareLocations(a.location!, b.location!),
    ),
  };
}

class Quoter {
  readonly quotes: Quote[] = [];
  readonly ownNames: Quoting['ownNames'][number][] = [];
  readonly renames: Rename[] = [];
  readonly diagnostics: Diagnostic[] = [];
  leavesNames = false;
  readonly #refusals = new Map<string, Objection | undefined>();

  /** The starts of the words that the project renames. In `export { a } from`, one word is two names. */
  readonly #respelled = { outer: new Set<number>(), local: new Set<number>() };

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
  ) {
    for (const { word, to, local, localTo = local?.word.name } of plan.respellings) {
      if (to !== word.name) this.#respelled.outer.add(word.start);
      if (local && localTo !== local.word.name) this.#respelled.local.add(local.word.start);
    }
  }

  quote(names: readonly UnboundName[]): void {
    // The shorthand of a pinned binding stays one: the name would be left anyway, and that form may be what pins it.
    const pinnedIn = new Map<Place | undefined, string>();
    for (const binding of this.context.resolution.bindings) {
      if (!this.#refusalOf(binding.name) || this.plan.names.has(binding) || !pinOf(binding, this.context))
        continue;
      for (const { parent } of binding.occurrences) pinnedIn.set(parent, binding.name);
    }
    for (const unbound of names) {
      const objection = this.#refusalOf(unbound.name);
      if (objection && pinnedIn.get(unbound.holder) !== unbound.name) this.#quote(unbound, objection);
    }
  }

  /** In `enum E { None, A = None }`, the second `None` becomes `E["None"]`. */
  quoteEnumReferences(): void {
    const { names } = this.plan;
    const finalName = (binding: Binding): string => names.get(binding) ?? binding.name;
    for (const member of this.context.resolution.bindings) {
      const { kind, name, scope } = member;
      const objection = kind === 'enum-member' && !names.has(member) && this.#refusalOf(name);
      if (!objection) continue;
      const references = member.occurrences.filter(({ uses }) => !(uses & Use.Declare));
      if (references.length === 0) continue;
      const owner = finalName(scope.parent!.bindings.find((binding) => binding.name === scope.name)!);
      const isHidden = scope.bindings.some((other) => finalName(other) === owner);
      for (const { node, form, scope: site } of references) {
        const canNameEnum = site === scope && form === 'plain' && !isHidden;
        const obstacle = canNameEnum ? undefined : 'its enum cannot be named here';
        this.#quote({ name, role: 'member', node, holder: node, field: 'name', obstacle }, objection, owner);
      }
    }
  }

  /** An `export` that is split gets a list, in which its name can be a string. */
  quoteExports(): SplitExport[] {
    const splits = this.plan.splitExports;
    const { resolution, linkage } = this.context;
    const canQuote = ({ statement }: SplitExport): boolean =>
      !this.#obstacleTo({ role: 'export', node: statement, field: 'exported' });
    const quotable = new Set(splits.filter(canQuote).map(({ statement }) => statement));
    const others = resolution.exportedDeclarations.filter(({ statement }) => !quotable.has(statement));
    for (const { name, node } of new Set(others.flatMap(({ bindings }) => bindings))) {
      const objection = !linkage?.exportNames?.has(name) && this.#refusalOf(name);
      if (objection) this.#leave({ name, node, role: 'export' }, objection, 'this export has no quoted form');
    }
    return splits.map((split) => ({
      ...split,
      specifiers: split.specifiers.map((specifier) => ({
        ...specifier,
        isQuoted: canQuote(split) && this.#refusalOf(specifier.exported) !== undefined,
      })),
    }));
  }

  /** One spelling gets one new name, which the file does not have. So nothing is captured, whatever the nesting. */
  rename(names: readonly UnboundName[]): void {
    const { rules } = this.context.settings;
    const byName = new Map<string, UnboundName[]>();
    for (const unbound of names) append(byName, unbound.name, unbound);
    const taken = new Set(
      [...byName.keys(), ...this.plan.respellings.map(({ to }) => to)].map((name) => rules.key(name)),
    );
    for (const [name, sites] of byName) {
      const first = sites[0]!;
      const isPrivate = first.role === 'private';
      const kind = isPrivate ? 'field' : 'variable';
      const objection = rules.objection(name, kind);
      if (!objection || !isRefusal(objection) || sites.some((site) => this.#isSettled(site))) continue;
      const pin = this.#pinOf(first, sites);
      if (pin) {
        this.#leave(first, objection, `it cannot be renamed: ${explainPin(pin)}`);
        continue;
      }
      const stem = rules.stem(name, kind);
      const isFree = (to: string): boolean =>
        isLegalBindingName(to) && !taken.has(rules.key(to)) && !rules.objection(to, kind);
      let index = 0;
      while (!isFree(rules.candidate(stem, index, kind))) index++;
      const to = rules.candidate(stem, index, kind);
      taken.add(rules.key(to));
      this.ownNames.push({ name, to, nodes: sites.map(({ node }) => node) });
      const location = this.context.locate(first.node);
      const subject = isPrivate
        ? ({ from: `#${name}`, to: `#${to}`, kind: 'private' } as const)
        : ({ from: name, to, kind: 'label' } as const);
      this.renames.push({ ...subject, ...objection, scope: TOP, location, related: [] });
    }
  }

  #quote(unbound: UnboundName, objection: Objection, owner?: string): void {
    const { resolution, locate } = this.context;
    const { name, node } = unbound;
    if (this.#isSettled(unbound)) return;
    const obstacle = unbound.obstacle ?? this.#obstacleTo(unbound);
    if (obstacle) return this.#leave(unbound, objection, `it has no quoted form: ${obstacle}`);
    const mark = resolution.quoteMarkAt?.(unbound) ?? '"';
    this.quotes.push({ ...unbound, mark, owner });
    const location = locate(node);
    const last = this.renames.at(-1);
    if (last?.from === name && compareLocations(last.location, location) === 0) return;
    this.renames.push({
      from: name,
      to: mark + name + mark,
      kind: 'quoted',
      ...objection,
      scope: TOP,
      location,
      related: [],
    });
  }

  /** What a compiler has against a string that the language allows. */
  #obstacleTo(name: Pick<UnboundName, 'role' | 'node' | 'field' | 'callee'>): string | undefined {
    const { resolution, settings } = this.context;
    if (name.role === 'export' && settings.compiler?.refusesStringExports)
      return "its tsconfig's 'module' is older than es2022";
    if (name.callee && settings.compiler?.declaresAssertion(name.callee)) return IN_ASSERTION.obstacle;
    return resolution.quoteMarkAt?.(name) === ''
      ? "the component's compiler takes no string here"
      : undefined;
  }

  #isSettled(name: UnboundName): boolean {
    const { node, field } = name;
    const { outer, local } = this.#respelled;
    const { start, sharesWord } = positionOf(name);
    const isRespelled = (field === 'local' && local.has(start)) || (!sharesWord && outer.has(start));
    return isRespelled || (this.context.linkage?.isUnquoted?.(node) ?? false);
  }

  #pinOf({ name, role }: UnboundName, sites: readonly UnboundName[]): Pin | undefined {
    const { settings, resolution } = this.context;
    const isPrivate = role === 'private';
    const spellings = isPrivate ? [name, `#${name}`] : [name];
    const pins = [
      sites.some(({ node }) => resolution.keptKeys.has(node)) && 'keep-comment',
      spellings.some((one) => settings.keep?.(one)) && 'keep',
      isPrivate &&
        settings.keepNames?.(name) &&
        sites.some(({ namesFunction }) => namesFunction) &&
        'keep-names',
      isPrivate && resolution.scopes.some(({ kind, evaluates }) => kind === 'class' && evaluates) && 'eval',
    ] as const;
    return ruleOn(
      pins.map((cause) => (cause ? { cause } : undefined)),
      spellings.some((one) => settings.force?.(one)),
    ).pin;
  }

  #refusalOf(name: string): Objection | undefined {
    if (!this.#refusals.has(name)) this.#refusals.set(name, reasonToQuote(name, this.context.settings));
    return this.#refusals.get(name);
  }

  #leave(
    { name, node, role }: Pick<UnboundName, 'name' | 'node' | 'role'>,
    { message }: Objection,
    why: string,
  ): void {
    const { settings, locate } = this.context;
    const code = role === 'export' ? 'exported-name' : 'member-name';
    const report = diagnose(settings, code, `${message}, but ${why}.`, locate(node), [], {
      name,
      illegal: true,
    });
    if (report) this.diagnostics.push(report);
    this.leavesNames = true;
  }
}
