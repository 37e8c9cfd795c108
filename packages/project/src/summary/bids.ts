// What each export would like to be called.
import {
  type Alias,
  type Binding,
  type Draft,
  draft,
  resolveAliases,
  type Settings,
} from '@alphaname/scopes/internal';
import { markConstructors } from '../outside/constructors';
import { type Export, isAccess, type Summary } from './model';
import type { Tracer } from './tracer';

/** An export, and what speaks for its name. One in quotes has neither. */
export interface NamedExport {
  readonly entry: Export;
  /** The binding that it exports, if that is spelled alike. */
  readonly namesake?: Binding;
  /** Otherwise the name is judged as if it were a binding. */
  readonly alias?: Alias;
}

/** Without settings, no export wants a name. */
export function withBids(
  named: readonly NamedExport[],
  { values, analysis }: Tracer,
  bidding: { readonly settings: Settings; readonly draft: Draft } | undefined,
): Pick<Summary, 'exports' | 'matchedRequests'> {
  // One bid speaks for a name that is assigned in several places. A name that is passed on follows its source.
  const spokenFor = new Set(['default', '__esModule']);
  for (const { entry } of named) {
    const value = entry.value === undefined ? undefined : values[entry.value]!;
    if (value && isAccess(value) && value.word.name === entry.word.name) spokenFor.add(entry.word.name);
  }
  const bidders = named.filter(({ entry }) => bidding && (entry.declared || !spokenFor.has(entry.word.name)));
  for (const { namesake } of bidders) if (namesake) spokenFor.add(namesake.name);

  const aliases = new Map<NamedExport, Alias>();
  for (const bidder of bidders) {
    if (!bidder.alias || spokenFor.has(bidder.entry.word.name)) continue;
    spokenFor.add(bidder.entry.word.name);
    aliases.set(bidder, bidder.alias);
  }
  const standIns = aliases.size > 0 ? resolveAliases([...aliases.values()]) : undefined;
  if (standIns) markConstructors(standIns, bidding!.settings.constructors);
  const drafted = standIns && draft(standIns, bidding!.settings, analysis.locate);
  const byName = new Map(standIns?.bindings.map((binding) => [binding.name, binding]));

  const disabled = analysis.resolution.isDisabled && { pinned: "an 'alphaname: disable' comment pins it" };
  const mayBid = new Set(bidders);
  const exports = named.map((found): Export => {
    const { entry, namesake } = found;
    if (aliases.has(found))
      return { ...entry, bid: { ...drafted!.bidOf(byName.get(entry.word.name)!), ...disabled } };
    return namesake && mayBid.has(found)
      ? { ...entry, binding: namesake.id, bid: bidding!.draft.bidOf(namesake) }
      : entry;
  });
  return { exports, matchedRequests: drafted?.matchedRequests ?? new Set() };
}
