import type { NameKind } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import type { Traits } from '../naming/model';
import type { Settings } from '../options/settings';
import { explainPin } from '../policy/pin';
import type { Binding, Resolution } from '../resolve/model';
import type { Claim } from './claim';
import { claimToKeep } from './claims';
import { contextOf, fileOf } from './context';
import { explainRename } from './explain';
import { nameKindOf } from './name-kind';
import type { Locate } from './places';
import { settleClaims } from './plan';
import { Requests } from './requests';

/** What a binding would be called if no other module had a say. Plain data. */
export interface Bid {
  readonly kind: NameKind;
  /** The name that it tried first, and the one that it got. */
  readonly claimed: string;
  readonly granted: string;
  /**
   * Why it changes: an earlier run named it, the user asks, it cannot stay, or a rule or a style says so. A `newcomer`
   * changes only if it meets an export to which an earlier run gave its name.
   */
  readonly motive?: 'previous' | 'newcomer' | 'request' | 'need' | 'naming' | 'style';
  /** For `naming`: the selector and the modifiers of each declaration. */
  readonly traits?: readonly Traits[];
  readonly message?: string;
  /** What a target has against its own name. */
  readonly objection?: Objection;
  /** The request names this very binding, by its place or in a comment. */
  readonly singledOut: boolean;
  /** The name that an earlier run gave it as an export. */
  readonly previous?: string;
  /** Why it cannot change, in words. */
  readonly pinned?: string;
}

export interface Draft {
  readonly bidOf: (binding: Binding) => Bid;
  /** Every name that a binding has, or gets at the top level, and every global's. */
  readonly names: ReadonlySet<string>;
  readonly matchedRequests: ReadonlySet<string>;
}

/**
 * A module's opening bid for the names of its exports. It is never applied, and reports nothing.
 * Exports and imports nearly always stand at the top level, so only that is planned, until an inner name is asked about.
 */
export function draft(resolution: Resolution, settings: Settings, locate: Locate): Draft {
  // These give a top-level name that depends on what the inner ones get.
  if (settings.previous || settings.unique || settings.chooseName)
    return draftOf(resolution, settings, locate, false);
  const top = draftOf(resolution, settings, locate, true);
  let whole: Draft | undefined;
  return {
    ...top,
    bidOf: (binding) =>
      (binding.scope.parent ? (whole ??= draftOf(resolution, settings, locate, false)) : top).bidOf(binding),
  };
}

function draftOf(resolution: Resolution, settings: Settings, locate: Locate, isTopOnly: boolean): Draft {
  const context = contextOf(resolution, settings, locate, { isDraft: true, isTopOnly });
  const requests = new Requests(context);
  const claims = new Map<Binding, Claim>();
  const names = new Set(resolution.globals.keys());
  for (const { name } of resolution.bindings) names.add(name);
  const settlement = settleClaims(context, requests);
  for (const claim of settlement.claims) {
    claims.set(claim.binding, claim);
    names.add(claim.granted);
  }

  /** An export has a rename of its own only where it differed from its binding's. */
  function previousOf({ binding: { scope, kind, name }, granted }: Claim): string | undefined {
    const renames = settings.previous?.find(fileOf(context), context.scopePaths.of(scope), kind, name) ?? [];
    const own = renames.find(({ reason }) => reason === 'export');
    return (own ?? renames.find(({ to }) => to === granted) ?? renames[0])?.to;
  }

  function bidOf(binding: Binding): Bid {
    const claim = claims.get(binding) ?? claimToKeep(binding, nameKindOf(binding, resolution.hasJsx));
    const { kind, granted, claimed, requested, pin, objection } = claim;
    const previous = previousOf(claim);
    const singledOut = requests.singledOut(binding) !== undefined;
    if (pin) return { kind, claimed, granted, previous, singledOut, pinned: explainPin(pin) };
    const { reason, message } = granted === binding.name ? {} : explainRename(claim, settlement, context);
    const bid = (name: string, motive?: Bid['motive']): Bid => ({
      kind,
      claimed: name,
      granted,
      previous,
      singledOut,
      motive,
      message,
      objection,
      traits: context.declarations?.bindings
        .get(binding)
        ?.map((each) => ({ ...each, file: fileOf(context) })),
    });
    if (previous && granted !== requested) return bid(previous, 'previous');
    if (!reason)
      return settings.previous?.topLevelNames.has(granted) ? bid(granted, 'newcomer') : bid(claimed);
    return bid(
      claimed,
      reason === 'requested' ? 'request' : reason === 'style' || reason === 'naming' ? reason : 'need',
    );
  }
  return { bidOf, names, matchedRequests: requests.matched };
}
