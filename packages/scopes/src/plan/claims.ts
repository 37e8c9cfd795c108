import type { NameKind } from '@alphaname/core';
import type { NameRules, Objection } from '@alphaname/core/internal';
import type { Settings } from '../options/settings';
import { type Binding, Use } from '../resolve/model';
import { type Claim, Rank } from './claim';
import { ContestedNames } from './contested';
import type { Context } from './context';
import { isCapitalized, nameKindOf } from './name-kind';
import { componentName } from './new-names';
import { pinOf } from './pins';
import type { Requests } from './requests';

/** React's compiler, its lint rules and fast refresh all know a hook by its name. */
const HOOK = /^use[A-Z0-9]/;

/**
 * What the bindings would like to be called, before anyone looks at the others. In the order of the scopes.
 * A binding whose name nobody contests makes no claim.
 */
export function makeClaims(context: Context, requests: Requests): Claim[] {
  const { bindings, hasJsx } = context.resolution;
  const objectionTo = rememberingObjections(context);
  const own = bindings.map((binding) => claimOfItsOwn(binding, context, requests, objectionTo));
  const contested = new ContestedNames(own, context);

  const claims: Claim[] = [];
  bindings.forEach((binding, index) => {
    const claim = own[index];
    if (claim) claims.push(claim);
    else if (contested.has(binding)) claims.push(claimToKeep(binding, nameKindOf(binding, hasJsx)));
  });
  return claims;
}

type ObjectionTo = (binding: Binding, kind: NameKind) => Objection | undefined;

/** A program uses the same few names over and over, nearly always for the same kind of thing. */
function rememberingObjections({ resolution, settings }: Context): ObjectionTo {
  const safeAs = new Array<NameKind | undefined>(resolution.table.names.length).fill(undefined);
  return ({ name, nameId }, kind) => {
    if (safeAs[nameId] === kind) return undefined;
    const objection = settings.rules.objection(name, kind);
    if (!objection) safeAs[nameId] = kind;
    return objection;
  };
}

export function claimToKeep(binding: Binding, kind: NameKind): Claim {
  const { name } = binding;
  const rank = Rank.Unchanged;
  return {
    binding,
    kind,
    pin: undefined,
    requested: undefined,
    objection: undefined,
    preferred: name,
    rank,
    clash: undefined,
    name,
  };
}

/** Nothing for a binding that has a safe name and is content with it. */
function claimOfItsOwn(
  binding: Binding,
  context: Context,
  requests: Requests,
  objectionTo: ObjectionTo,
): Claim | undefined {
  const { rules, idiomatic } = context.settings;
  const { name } = binding;
  const kind = nameKindOf(binding, context.resolution.hasJsx);
  const pin = pinOf(binding, context);
  const objection = objectionTo(binding, kind);
  const request = binding.origin ? undefined : requests.for(binding);
  const proposal = context.linkage?.proposals.get(binding);
  const requested = request === name || proposal ? undefined : request;

  let preferred = name;
  let rank: number = pin ? Rank.Pinned : objection ? Rank.Numbered : Rank.Unchanged;
  if (!pin) {
    preferred = proposal ?? request ?? (idiomatic ? styled(binding, kind, rules) : name);
    if (binding.uses & Use.Render) preferred = asComponent(binding, preferred, kind, context.settings);
    if (preferred !== name) {
      rank = rules.objection(preferred, kind) ? Rank.Numbered : requested ? Rank.Requested : Rank.Styled;
    }
  }
  // Where case is ignored, a name can meet one of another spelling, so it is always claimed.
  if (rank === Rank.Unchanged && !requested && rules.caselessKey(name, kind) === undefined) return undefined;
  return { binding, kind, pin, requested, objection, preferred, rank, clash: undefined, name };
}

function styled({ name, uses }: Binding, kind: NameKind, rules: NameRules): string {
  if (HOOK.test(name)) return name;
  // A local or a parameter that holds a class or a component keeps its capital, where the target allows one.
  const holdsClass = kind !== 'class' && uses & (Use.Construct | Use.Render) && isCapitalized(name);
  if (holdsClass && !rules.objection(name, kind)) return name;
  return rules.idiomatic(name, kind);
}

function asComponent(binding: Binding, name: string, kind: NameKind, { rules, idiomatic }: Settings): string {
  const component = componentName(name, kind, rules);
  // With a capital, it may be of another kind, and so of another style.
  const restyles = idiomatic && component !== name && nameKindOf(binding, true, component) === 'class';
  return restyles ? componentName(rules.idiomatic(component, 'class'), kind, rules) : component;
}
