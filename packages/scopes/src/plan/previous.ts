// Stable names: a binding gets the name that an earlier run gave it, and a newcomer yields.
//
//     release 1:  let def;          def → def_
//     release 2:  let def, def_;    def → def_ again, and the new def_ → def__
//
// The program is first settled as if there were no earlier run. That tells which of several namesakes the earlier
// renames meant, and mostly it already agrees with them.
import { append } from '../lists';
import type { PreviousRename } from '../options/options';
import { keyOf } from '../options/previous-names';
import type { Binding } from '../resolve/model';
import type { Claim } from './claim';
import { type Context, fileOf } from './context';
import { compareLocations, type Locate } from './places';

export interface Settlement {
  readonly claims: readonly Claim[];
  /** The bindings that owe their names to the earlier run, each with the claim that it would have made otherwise. */
  readonly kept?: ReadonlyMap<Binding, Claim | undefined>;
  readonly lost?: readonly LostName[];
}

/** An earlier name that a binding cannot have again, and the claim that failed to get it. */
export interface LostName {
  readonly name: string;
  readonly claim: Claim;
}

type Settle = (previous?: ReadonlyMap<Binding, string>) => Claim[];

export function settleWithPrevious(settle: Settle, context: Context): Settlement {
  let claims = settle();
  const renames = context.settings.previous?.inFile(fileOf(context)) ?? [];
  if (renames.length === 0) return { claims };

  const unaided = new Map(claims.map((claim) => [claim.binding, claim]));
  const previous = new Map<Binding, string>();
  const lost: LostName[] = [];
  for (const [binding, { to: name, reason }] of match(renames, unaided, context)) {
    const claim = unaided.get(binding);
    // A name that followed an export goes on following it. The project reports an export that changes.
    const follows =
      reason === 'export' && (claim?.pin || (context.linkage?.linkedNames?.get(binding) ?? name) !== name);
    const isOverruled = claim && claim.granted !== name && (claim.pin || claim.granted === claim.requested);
    if (isOverruled && !follows) lost.push({ name, claim });
    else if (!follows) previous.set(binding, name);
  }
  if ([...previous].every(([binding, name]) => unaided.get(binding)?.granted === name))
    return { claims, lost };

  // A binding that cannot have its earlier name is a newcomer too, and nobody need yield to it.
  for (let size = -1; size !== previous.size;) {
    size = previous.size;
    claims = settle(previous);
    for (const claim of claims) {
      const name = previous.get(claim.binding) ?? claim.granted;
      if (name !== claim.granted && previous.delete(claim.binding)) lost.push({ name, claim });
    }
  }
  for (const claim of claims) {
    const rival = claim.clash?.rival;
    if (rival && previous.get(rival as Binding) === claim.claimed) claim.clash = { rule: 'previous', rival };
  }
  return {
    claims,
    kept: new Map([...previous.keys()].map((binding) => [binding, unaided.get(binding)])),
    lost,
  };
}

/** Pairs the bindings with their earlier renames, by scope, kind and name. */
function match(
  renames: readonly PreviousRename[],
  unaided: ReadonlyMap<Binding, Claim>,
  { resolution, scopePaths, locate }: Context,
): [Binding, PreviousRename][] {
  const names = new Set(renames.flatMap(({ from, to }) => [from, to]));
  const namesakes = new Map<string, Binding[]>();
  for (const binding of resolution.bindings) {
    const { name, kind, scope, origin } = binding;
    // An enum's members are renamed as members, if at all.
    if (names.has(name) && !origin && kind !== 'enum-member')
      append(namesakes, keyOf(scopePaths.of(scope), kind, name), binding);
  }
  if (isOutputOf(renames, namesakes)) return [];

  const groups = new Map<string, PreviousRename[]>();
  for (const rename of renames) append(groups, keyOf(rename.scope, rename.kind, rename.from), rename);
  return [...groups].flatMap(([key, group]) => {
    // An export that got another name than its binding has a rename of its own.
    const own = group.filter(({ reason }) => reason !== 'export');
    const earlier = own.length > 0 ? own : group;
    const all = (namesakes.get(key) ?? []).sort((a, b) => compareLocations(locate(a.node), locate(b.node)));
    // A map leaves out the namesakes that kept their names.
    const inPlace = all.length > earlier.length && pairByPlace(all, earlier, locate);
    if (inPlace) return inPlace;
    const changing = all.filter(
      (binding) => (unaided.get(binding)?.granted ?? binding.name) !== binding.name,
    );
    const bindings = all.length > earlier.length && changing.length > 0 ? changing : all;
    return pair(bindings, earlier, (binding) => unaided.get(binding)?.granted);
  });
}

/** If the code has not changed, each rename has a namesake at its place, or all of them the same number of lines away. */
function pairByPlace(
  bindings: readonly Binding[],
  renames: readonly PreviousRename[],
  locate: Locate,
): [Binding, PreviousRename][] | undefined {
  if (renames.some(({ location }) => !location)) return undefined;
  const places = bindings.map(({ node }) => locate(node));
  const byPlace = new Map(places.map(({ line, column }, index) => [`${line}:${column}`, bindings[index]!]));
  // A single rename would fit any shift.
  const shifts = renames.length > 1 ? places.map(({ line }) => line - renames[0]!.location!.line) : [];
  for (const shift of [0, ...shifts]) {
    const at = ({ location }: PreviousRename): Binding | undefined =>
      byPlace.get(`${location!.line + shift}:${location!.column}`);
    if (renames.every(at)) return renames.map((rename) => [at(rename)!, rename]);
  }
  return undefined;
}

/**
 * In source order if no namesake has come or gone. Otherwise the order says little, so a binding that gets one of
 * the earlier names anyway is taken for its owner.
 */
function pair(
  bindings: readonly Binding[],
  renames: readonly PreviousRename[],
  nameOf: (binding: Binding) => string | undefined,
): [Binding, PreviousRename][] {
  const pairs = new Map<Binding, PreviousRename>();
  if (bindings.length !== renames.length) {
    const byName = new Map<string | undefined, PreviousRename[]>();
    for (const rename of renames.toReversed()) append(byName, rename.to, rename);
    for (const binding of bindings) {
      const rename = byName.get(nameOf(binding))?.pop();
      if (rename) pairs.set(binding, rename);
    }
  }
  const taken = new Set(pairs.values());
  const left = renames.filter((rename) => !taken.has(rename)).reverse();
  for (const binding of bindings) if (!pairs.has(binding) && left.length > 0) pairs.set(binding, left.pop()!);
  return [...pairs];
}

/**
 * Whether the program is what the renames made, as after `--write`. Then its `def_` is the old `def`, and must
 * not be taken for the old `def_`.
 */
function isOutputOf(renames: readonly PreviousRename[], namesakes: ReadonlyMap<string, unknown>): boolean {
  const results = new Set(renames.map(({ scope, kind, to }) => keyOf(scope, kind, to)));
  const matching = renames.filter(({ scope, kind, from }) => namesakes.has(keyOf(scope, kind, from)));
  const sources = new Set(matching.map(({ scope, kind, from }) => keyOf(scope, kind, from)));
  // A swap looks the same before and after, so some old name must be gone.
  const isChain = matching.length < renames.length && [...sources].every((key) => results.has(key));
  return isChain && matching.every(({ scope, kind, to }) => namesakes.has(keyOf(scope, kind, to)));
}
