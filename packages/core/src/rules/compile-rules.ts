import { expecting, listOf, oneOf } from '../support/check';
import { lazyPattern } from '../support/lazy-pattern';
import { AlphanameError } from '../diagnostics/error';
import { type NameKind, nameKinds, type NameRules, type ScopingRules } from './name-rules';
import type { TargetDefinition, Targets } from '../targets/definition';
import { forKind, forMember, kindOf, resolveTargets } from '../targets/resolve';
import { Alphabet } from './alphabet';
import { KindRules, type SharedRules } from './kind-rules';
import { Casing } from './letter-case';
import type { SymbolWords } from './spell-out';

export interface RuleOptions {
  /** Without one, any string is a name. */
  readonly target?: Targets;
  readonly reserved?: readonly string[];
  readonly reservedPrefixes?: readonly string[];
  readonly safePrefix?: string;
  readonly builtins?: boolean;
  readonly ascii?: boolean;
  readonly acronyms?: readonly string[];
  readonly symbols?: SymbolWords;
  /** A field may have the name of a builtin, unless that is listed for fields, as a macro of C is. */
  readonly freesFields?: boolean;
  /** The caller knows where each name stands, and asks `siteObjection`. Otherwise a name must do at every site. */
  readonly knowsSites?: boolean;
}

export const aNameKind = oneOf(nameKinds);

const ACRONYM = lazyPattern(String.raw`^\p{L}[\p{L}\p{Nd}]*$`);
export const someAcronyms = listOf(
  expecting(
    "a word of letters and digits, such as 'GraphQL'",
    (value) => typeof value === 'string' && ACRONYM().test(value),
  ),
);

export function compileRules(options: RuleOptions): NameRules {
  const targets = options.target === undefined ? [] : resolveTargets(options.target);
  const alphabet = new Alphabet(targets, options.ascii ?? false);
  const prefixes = [
    ...targets.flatMap(({ name, reservedPrefixes = [] }) =>
      reservedPrefixes.map((prefix) => ({ prefix, target: name })),
    ),
    ...(options.reservedPrefixes ?? []).map((prefix) => ({ prefix: alphabet.key(prefix) })),
  ];
  const shared: SharedRules = {
    targets,
    alphabet,
    casing: new Casing(options.acronyms),
    symbols: options.symbols ?? {},
    prefixes,
    builtins: options.builtins ?? true,
    knowsSites: options.knowsSites ?? false,
    reserved: options.reserved ?? [],
    safePrefix: options.safePrefix ?? targets.find((target) => target.safePrefix)?.safePrefix ?? 'x_',
  };
  checkSafePrefix(shared, options.safePrefix !== undefined);
  return rulesOf(shared, (target, kind) =>
    kind === 'field' && options.freesFields
      ? { ...forKind(target, kind), builtins: kindOf(target, kind).builtins }
      : forKind(target, kind),
  );
}

/** `meet` gives a target as one kind of name meets it. */
function rulesOf(shared: SharedRules, meet: typeof forKind): NameRules {
  const { targets, alphabet } = shared;
  const compile = (kind: NameKind): KindRules =>
    new KindRules(
      kind,
      targets.map((target) => meet(target, kind)),
      shared,
    );
  // A kind is compiled when it is first asked for, so that targets which disagree only on how to name a class
  // can still name variables. Targets that cannot even do that fail at once.
  const compiled = new Map<NameKind, KindRules>([['variable', compile('variable')]]);
  const rulesFor = (kind: NameKind): KindRules => {
    let rules = compiled.get(kind);
    if (!rules) compiled.set(kind, (rules = compile(kind)));
    return rules;
  };
  const everyKind = targets.flatMap((target) => nameKinds.map((kind) => forKind(target, kind)));
  const ignoresCase = everyKind.some(({ caseInsensitive }) => caseInsensitive);
  const hasSiteKeywords = everyKind.some((target) => target.topLevelKeywords ?? target.accessorKeywords);
  let members: NameRules | undefined;

  return {
    targets: targets.map((target) => target.name),
    scoping: scopingOf(targets),
    noMemberNamedAsClass: targets.find((target) => target.noMemberNamedAsClass)?.name,
    casing: shared.casing,
    objection: (name, kind) => rulesFor(kind).objection(name),
    siteObjection: (name, kind) => (hasSiteKeywords ? rulesFor(kind).siteObjection(name) : undefined),
    stem: (name, kind) => rulesFor(kind).stem(name),
    candidate: (stem, index, kind) => rulesFor(kind).candidate(stem, index),
    key: (name) => alphabet.key(name),
    caselessKey: (name, kind) => (ignoresCase ? rulesFor(kind).caselessKey(name) : undefined),
    idiomatic: (name, kind) => rulesFor(kind).idiomatic(name),
    phrase: (text, kind) => rulesFor(kind).phrase(text),
    forMembers: () => (members ??= rulesOf(shared, forMember)),
  };
}

function checkSafePrefix({ safePrefix, prefixes, alphabet }: SharedRules, isChosen: boolean): void {
  const clash = prefixes.find(({ prefix }) => safePrefix.startsWith(prefix) || prefix.startsWith(safePrefix));
  if (clash) {
    throw new AlphanameError(
      'options',
      `The safe prefix '${safePrefix}' could itself produce the reserved prefix '${clash.prefix}'. Choose another safePrefix.`,
    );
  }
  const misspelling = isChosen || prefixes.length > 0 ? alphabet.misspelling(safePrefix) : undefined;
  if (misspelling) {
    const { fault, target = 'an ASCII name' } = misspelling;
    throw new AlphanameError('options', `The safe prefix '${safePrefix}' ${fault} in ${target}.`);
  }
}

function scopingOf(targets: readonly TargetDefinition[]): ScopingRules {
  const scoping: Record<string, string> = {};
  for (const target of targets) {
    for (const [rule, applies] of Object.entries(target.scoping ?? {}))
      if (applies) scoping[rule] ??= target.name;
  }
  return scoping;
}
