import type { Settings } from '../options/settings';
import type { Resolution } from '../resolve/model';
import { assignNames } from './assign';
import type { Claim } from './claim';
import { makeClaims } from './claims';
import type { Context } from './context';
import { explainRename } from './explain';
import type { Linkage, Plan } from './model';
import { compareLocations, type Locate, ScopePaths } from './places';
import { report } from './reports';
import { Requests } from './requests';
import { splitExports } from './split-exports';
import { numberRepeats } from './unique';

/** Decides the name of every binding. It knows the targets' rules, and nothing of the AST. */
export function plan(resolution: Resolution, settings: Settings, locate: Locate, linkage?: Linkage): Plan {
  const context: Context = { resolution, settings, locate, scopePaths: new ScopePaths(), linkage };
  const requests = new Requests(context);
  const claims = settleClaims(context, requests);

  const changed = claims.filter(({ name, binding }) => name !== binding.name);
  const names = new Map(changed.map(({ binding, name }) => [binding, name]));
  const renames = changed.map((claim) => explainRename(claim, context));
  return {
    names,
    splitExports: splitExports(resolution.exportedDeclarations, names, linkage?.exportNames),
    renames: renames.sort((a, b) => compareLocations(a.location, b.location)),
    diagnostics: report(claims, context),
    matchedRequests: requests.matched,
  };
}

export function settleClaims(context: Context, requests: Requests): Claim[] {
  const claims = makeClaims(context, requests);
  if (context.settings.unique) numberRepeats(claims, context);
  assignNames(claims, context);
  return claims;
}
