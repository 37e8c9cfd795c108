import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { NameTable } from '@alphaname/core/internal';
import { diagnose, isHostTag, type Settings, type Wish } from '@alphaname/scopes/internal';
import type { Module } from '../modules/model';
import type { ExportTable, Family, Slot } from './export-table';
import { Partition } from './partition';
import { canBeExportedAs } from './pins';
import { firstFrom, within } from './spans';
import type { Uses } from './uses';

/** An export and its re-exports, which get one name so that none needs an `as`. */
interface Lineage {
  readonly families: readonly Family[];
  readonly slots: readonly Slot[];
  /** The export whose wish counts, if the name is to change. */
  readonly lead: Slot | undefined;
}

interface Holder {
  readonly rank: number;
  readonly slot?: Slot;
}

/** Who chooses first. */
const MOTIVES: readonly Wish['motive'][] = ['request', 'need', 'style'];

/** Sets the name of each family that is not pinned. Gives the reports of wanted names that were not free. */
export function chooseNames(table: ExportTable, uses: Uses, settings: Settings): Map<Slot, Diagnostic> {
  const chooser = new Chooser(table, settings);
  const lineages = findLineages(table.families.filter(({ pin }) => !pin));
  const changing = new Set(lineages.flatMap(({ families, lead }) => (lead ? families : [])));
  for (const { oldName, slots } of table.families.filter((family) => !changing.has(family))) {
    for (const slot of slots) chooser.hold(oldName, slot.module, slot);
  }
  for (const { module, name } of uses.absent) chooser.hold(name, module);
  for (const motive of MOTIVES) {
    for (const lineage of lineages) if (lineage.lead?.entry.wish!.motive === motive) chooser.choose(lineage);
  }
  return chooser.reports;
}

function findLineages(free: readonly Family[]): Lineage[] {
  const partition = new Partition<Family>();
  for (const family of free)
    for (const follower of family.followers) if (!follower.pin) partition.join(family, follower);
  return partition.group(free).map((families) => {
    const slots = families.flatMap((family) => family.slots);
    return {
      families,
      slots,
      lead: findLead(
        slots,
        families.some(({ rendered }) => rendered),
      ),
    };
  });
}

function findLead(slots: readonly Slot[], isRendered: boolean): Slot | undefined {
  const wishers = slots.filter(({ entry }) => entry.wish);
  const lead = MOTIVES.map((motive) => wishers.find(({ entry }) => entry.wish!.motive === motive)).find(
    Boolean,
  );
  const wish = lead?.entry.wish;
  if (wish?.motive !== 'style') return lead;
  // Exports whose conventions differ would take turns, run after run.
  const isAgreed = wishers.every(({ entry }) => entry.wish!.preferred === wish.preferred);
  return isAgreed && !(isRendered && isHostTag(wish.preferred)) ? lead : undefined;
}

class Chooser {
  readonly reports = new Map<Slot, Diagnostic>();
  /** By the key of the name, then by rank. */
  readonly #holders = new Map<string, Holder[]>();

  constructor(
    private readonly table: ExportTable,
    private readonly settings: Settings,
  ) {}

  hold(name: string, module: Module, slot?: Slot): void {
    const { rank } = this.table.reachOf(module);
    const key = this.settings.rules.key(name);
    const holders = this.#holders.get(key) ?? [];
    this.#holders.set(key, holders);
    holders.splice(firstFrom(holders, rank), 0, { rank, slot });
  }

  choose({ families, slots, lead }: Lineage): void {
    const { word, wish, binding } = lead!.entry;
    const { kind, preferred, granted, motive } = wish!;
    const views = [...new Set(slots.map(({ module }) => this.table.reachOf(module).around))];
    const holderOf = (key: string): Holder | undefined =>
      views.map((view) => within(view, this.#holders.get(key)).next().value).find(Boolean);
    const isFree = (name: string, key: string): boolean =>
      canBeExportedAs(name) && !holderOf(key) && slots.every((slot) => suitsBinding(slot, name));

    const { rules } = this.settings;
    // A name that only clashes in its own module has no objection to move it on.
    const first = preferred === word.name && !rules.objection(preferred, kind) ? granted : preferred;
    const name = new NameTable(rules).translate(first, { owner: lead, kind, isFree });
    // What its own module refuses a binding, the planner reports.
    if (motive === 'request' && name !== preferred && (name !== granted || binding === undefined))
      this.#reportTaken(lead!, name, holderOf(rules.key(preferred))?.slot);
    for (const family of families) family.name = name;
    for (const slot of slots) this.hold(name, slot.module, slot);
  }

  #reportTaken(lead: Slot, name: string, holder: Slot | undefined): void {
    const { word, wish, location } = lead.entry;
    const why = holder ? 'another export has that name' : 'that name is not free';
    const message = `The export '${word.name}' cannot be called '${wish!.preferred}': ${why}.`;
    const related = holder ? [{ message: 'the name is taken here', location: holder.entry.location }] : [];
    if (this.settings.onConflict === 'error')
      throw new AlphanameError('rename-conflict', message, { location, related });
    const report = diagnose(
      this.settings,
      'name-taken',
      `${message} It is called '${name}'.`,
      location,
      related,
    );
    if (report) this.reports.set(lead, report);
  }
}

/** Whether the binding behind an export can have the name too. */
function suitsBinding({ module, entry }: Slot, name: string): boolean {
  if (entry.binding === undefined || name === entry.wish!.granted || name === entry.word.name) return true;
  return !module.summary.names.has(name);
}
