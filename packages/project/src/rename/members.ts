// The member pass of a rename. Loading this loads TypeScript.
import { planRequestedMembers, type RequestedPlan } from '@alphaname/members';
import { isScript, type Settings } from '@alphaname/scopes/internal';
import type { ExportFacts } from '../link/for-members';
import { Outside } from '../outside/outside';
import type { Context } from '../run/context';
import { MemberWorld } from '../run/members';
import { RenameLocator } from './locator';
import { focusOf, withImports } from './related';
import type { NameRequest } from './requests';
import type { Search, Text } from './search';

/** `files` are the scripts that have one of the spellings. */
export function planMembersIn(
  files: readonly Text[],
  requests: readonly NameRequest[],
  search: Search,
  facts: ExportFacts,
  context: Context,
): RequestedPlan {
  const { repository, steps } = context;
  const locator = new RenameLocator(
    search.sources.map(({ path }) => path),
    repository,
  );
  const isNarrowed = requests.some(({ isBare }) => !isBare);
  const focus = focusOf(files, search, isNarrowed);
  const scripts = [...withImports(focus, search, locator)]
    .filter(([{ path }]) => isScript(path))
    .map(([file, tsconfig]) => ({ ...file, tsconfig }));

  const settings: Settings = {
    ...context.settings,
    requested: {
      byName: new Map(requests.flatMap(({ key, to, place }) => (place ? [] : [[key, to]]))),
      byPlace: requests.flatMap(({ key, to, place }) => (place ? { ...place.location, key, name: to } : [])),
    },
  };
  const outside = new Outside(scripts, repository, settings, []);
  const around = new MemberWorld(scripts, [], [], {
    ...context,
    locator: () => locator,
    outside: () => outside,
  });
  // Mentions pin nothing here: they follow.
  const world = Object.assign(around, facts, { mentionsOf: () => new Map() });
  const plan = planRequestedMembers({
    files: scripts,
    focus: new Set(focus.map(({ path }) => path)),
    settings,
    takesNamespaces: true,
    spellings: requests.map(({ spelling }) => spelling),
    isForeign: (importer, specifier) => locator.isForeign(importer, specifier),
    world,
    progress: steps.listener.progress,
  });
  steps.report(plan.diagnostics);
  return plan;
}
