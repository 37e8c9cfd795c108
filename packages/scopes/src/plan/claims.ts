// Claiming: each binding says what it would like to be called, without looking at the others. For Python, with
// the idiomatic style and `--rename n=count`:
//
//     let def;      claims def      Numbered: a keyword, so it takes the first free candidate
//     let maxSize;  claims max_size Styled
//     let n;        claims count    Requested
//     let def_;     claims def_     Unchanged, and in the way of `def`
//     let total;    claims nothing  nobody else could want its name
//
// assign.ts then settles the claims against each other.
import type { NameKind } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import { ruleOn } from '../policy/pin';
import { type Wish, wishOf } from '../policy/wish';
import { type Binding, Use } from '../resolve/model';
import { type Claim, Priority } from './claim';
import { refusalOf, UNREQUESTED } from './constraints';
import { ContestedNames } from './contested';
import type { Context } from './context';
import { makeWay } from './make-way';
import { mayHoldClass, nameKindOf } from './name-kind';
import { namingRefusal, namingSubject } from './naming';
import { componentName, siteObjection } from './new-names';
import { rulingOn } from './pins';
import type { Requests } from './requests';

/** In the order of the scopes. `previous` has the names that an earlier run gave. The `misfits` are to stay. */
export function makeClaims(
  context: Context,
  requests: Requests,
  previous: ReadonlyMap<Binding, string> | undefined,
  misfits: ReadonlySet<Binding>,
): Claim[] {
  const { resolution, settings, linkage } = context;
  const { bindings, hasJsx } = resolution;
  const objectionTo = rememberingObjections(context);

  /** The decision on one name. Nothing for a binding that has a safe name and is content with it. */
  function claimOf(binding: Binding): Claim | undefined {
    const { name } = binding;
    const kind = nameKindOf(binding, hasJsx);
    const asMember = linkage?.memberNames?.get(binding);
    if (asMember !== undefined) {
      const fixed = { pin: binding.pin, priority: Priority.Pinned, claimed: asMember, granted: asMember };
      return { ...claimToKeep(binding, kind), ...fixed };
    }
    const objection = objectionTo(binding, kind);
    const linked = linkage?.linkedNames?.get(binding);
    const request = binding.origin ? undefined : requests.for(binding);
    // Elsewhere an import that cannot have its export's new name falls back on an alias.
    const asked = linked ? (settings.isEverywhere ? linked : undefined) : request;
    const requested = asked === name ? undefined : asked;
    const kept = previous?.get(binding);
    if (binding.isInComment && !linked && !requested)
      return { ...claimToKeep(binding, kind), pin: UNREQUESTED, priority: Priority.Pinned };

    let { pin, overruled } = rulingOn(binding, context);
    if (misfits.has(binding)) pin = { cause: 'no-free-name' };
    // An earlier name is passed only if the binding's request did not get its way.
    const wish = pin
      ? undefined
      : wishFor(binding, kind, objection, kept ? undefined : (linked ?? request), kept, context);
    const choice = pin ? name : (kept ?? fitted(binding, wish?.name ?? name, objection, kind, context));
    const refusal = pin
      ? undefined
      : (wish?.pin ?? refusalOf(binding, choice, kind, objection !== undefined, context));
    if (refusal) ({ pin, overruled } = ruleOn([refusal], settings.force?.(name)));
    const claimed = pin ? name : choice;
    const isUnsafe = claimed === name ? objection : settings.rules.objection(claimed, kind);

    let priority = Priority.Styled;
    if (pin) priority = Priority.Pinned;
    else if (isUnsafe) priority = Priority.Numbered;
    else if (claimed === name) priority = Priority.Unchanged;
    else if (kept) priority = Priority.Previous;
    else if (requested) priority = Priority.Requested;

    // Where case is ignored, `Foo` can meet `foo`, so it is always claimed.
    const isContent = priority === Priority.Unchanged && !requested;
    if (isContent && settings.rules.caselessKey(name, kind) === undefined) return undefined;
    const clash = undefined;
    return {
      binding,
      kind,
      pin,
      overruled,
      wish,
      requested,
      objection,
      claimed,
      priority,
      clash,
      granted: name,
    };
  }

  const own = bindings.map((binding) =>
    linkage?.isTopOnly && binding.scope.parent ? undefined : claimOf(binding),
  );
  const contested = new ContestedNames(own, context);
  const claims: Claim[] = [];
  bindings.forEach((binding, index) => {
    const claim = own[index];
    if (claim) claims.push(claim);
    else if (contested.has(binding)) claims.push(claimToKeep(binding, nameKindOf(binding, hasJsx)));
  });
  if (settings.isEverywhere) makeWay(claims, resolution);
  return claims;
}

export function claimToKeep(binding: Binding, kind: NameKind): Claim {
  return {
    binding,
    kind,
    pin: undefined,
    overruled: undefined,
    wish: undefined,
    requested: undefined,
    objection: undefined,
    claimed: binding.name,
    priority: Priority.Unchanged,
    clash: undefined,
    granted: binding.name,
  };
}

/** A program uses the same few names over and over, nearly always for the same kind of thing. */
function rememberingObjections(
  context: Context,
): (binding: Binding, kind: NameKind) => Objection | undefined {
  const { rules, shadowing } = context.settings;
  const safeAs = new Array<NameKind | undefined>(context.resolution.table.names.length).fill(undefined);
  return (binding, kind) => {
    const { name, nameId } = binding;
    if (safeAs[nameId] === kind) return undefined;
    const objection = rules.objection(name, kind);
    if (!objection && !rules.siteObjection(name, kind) && !shadowing?.globals) safeAs[nameId] = kind;
    return objection ?? siteObjection(binding, name, kind, context);
  };
}

function wishFor(
  binding: Binding,
  kind: NameKind,
  objection: Objection | undefined,
  request: string | undefined,
  previous: string | undefined,
  context: Context,
): Wish | undefined {
  const { settings, resolution } = context;
  const { name } = binding;
  // A local or a parameter that holds a class or a component keeps its capital, where the target allows one.
  const keepsCase =
    settings.idiomatic &&
    (kind === 'variable' || kind === 'parameter') &&
    mayHoldClass(binding, name) &&
    settings.rules.objection(name, kind)?.reason !== 'case';
  const wish = wishOf(
    { role: 'binding', name, kind, request, previous, keepsCase, ...namingSubject(binding, context) },
    settings,
  );
  if (!wish || wish.pin || (request ?? previous) !== undefined) return wish;
  if (wish.reason === 'naming' && !objection)
    return { ...wish, pin: namingRefusal(binding, wish.name, context) };
  const constraints = resolution.constraintsUnder(settings.conventions);
  if (!objection && !settings.force?.(name) && constraints.isNamedByPackage(binding)) return undefined;
  return constraints.allowsStyle(binding, wish.name) ? wish : undefined;
}

/** A JSX component gets the nearest name that keeps it one. */
function fitted(
  binding: Binding,
  name: string,
  objection: Objection | undefined,
  kind: NameKind,
  { settings: { rules, idiomatic } }: Context,
): string {
  if (!(binding.uses & Use.Render) || (name === binding.name && !objection)) return name;
  const component = componentName(name, kind, rules);
  // With a capital, it may be of another kind, and so of another style.
  const restyles = idiomatic && component !== name && nameKindOf(binding, true, component) === 'class';
  return restyles ? componentName(rules.idiomatic(component, 'class'), kind, rules) : component;
}
