import type { Settings } from '../options/settings';
import type { Binding, Resolution } from '../resolve/model';
import { assignNames } from './assign';
import { makeClaims } from './claims';
import { type Context, contextOf } from './context';
import { explainRename } from './explain';
import type { Linkage, Plan } from './model';
import { isMisfit } from './naming';
import { compareLocations, type Locate } from './places';
import { type Settlement, settleWithPrevious } from './previous';
import type * as Quotes from './quotes';
import { report } from './reports';
import { Requests } from './requests';
import { splitExports } from './split-exports';
import { numberRepeats } from './unique';

declare function require(path: string): unknown;

/** Decides the name of every binding. It knows the targets' rules, and nothing of the AST. */
export function plan(
  resolution: Resolution,
  settings: Settings,
  locate: Locate,
  linkage?: Linkage,
  onLog?: Context['onLog'],
): Plan {
  const context = contextOf(resolution, settings, locate, linkage, onLog);
  const requests = new Requests(context);
  const settlement = settleClaims(context, requests);

  const changed = settlement.claims.filter(({ granted, binding }) => granted !== binding.name);
  const names = new Map<Binding, string>();
  for (const { binding, granted } of changed) names.set(binding, granted);
  const renames = changed
    .filter(({ binding }) => !linkage?.memberNames?.has(binding))
    .map((claim) => explainRename(claim, settlement, context));
  const planned: Plan = {
    names,
    respellings: linkage?.respellings ?? [],
    splitExports: splitExports(resolution.exportedDeclarations, names, linkage?.exportNames),
    prose: settings.renamesProse && names.size > 0 ? resolution.proseNaming(names) : [],
    renames: renames.sort((a, b) => compareLocations(a.location, b.location)),
    diagnostics: resolution.isDisabled ? [] : report(settlement, context),
    matchedRequests: requests.matched,
  };
  if (!settings.quote || resolution.isDisabled) return planned;
  // Loaded late, because most runs quote nothing.
  return (require('./quotes') as typeof Quotes).withQuotes(planned, context);
}

export function settleClaims(context: Context, requests: Requests): Settlement {
  return settleWithPrevious((previous) => {
    const misfits = new Set<Binding>();
    for (;;) {
      const claims = makeClaims(context, requests, previous, misfits);
      if (context.settings.unique) numberRepeats(claims, context);
      if (claims.length > 0) assignNames(claims, context);
      const more = context.declarations ? claims.filter((claim) => isMisfit(claim, context)) : [];
      if (more.length === 0) return claims;
      for (const { binding } of more) misfits.add(binding);
    }
  }, context);
}
