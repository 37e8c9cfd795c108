import { type Diagnostic } from '@alphaname/core';
import { NameTable } from '@alphaname/core/internal';
import {
  candidatesFor,
  isHostTag,
  type Problem,
  reportLost,
  reportTaken,
  type Settings,
  settingsIn,
  type Bid,
} from '@alphaname/scopes/internal';
import type { Module } from '../modules/model';
import type { ExportTable, Family, ModuleExport } from './export-table';
import { Partition } from './partition';
import { canBeExportedAs, type Pins } from './pins';
import { firstFrom, within } from './spans';
import type { Uses } from './uses';

/** An export and its re-exports, which get one name so that none needs an `as`. */
interface ReexportChain {
  readonly families: readonly Family[];
  readonly exports: readonly ModuleExport[];
  /** The export whose bid counts, if the name is to change. */
  readonly lead: ModuleExport | undefined;
}

interface TakenName {
  readonly position: number;
  readonly exported?: ModuleExport;
}

/** Who chooses first. */
const MOTIVES: readonly Bid['motive'][] = ['previous', 'newcomer', 'request', 'need', 'naming', 'style'];

/** Sets the name of each family that is not pinned. Gives the reports of wanted names that were not free. */
export function chooseNames(
  table: ExportTable,
  uses: Uses,
  settings: Settings,
): Map<ModuleExport, Diagnostic> {
  const chooser = new Chooser(table, settings);
  const chains = findReexportChains(table.families.filter(({ pin }) => !pin));
  const changing = new Set(chains.flatMap(({ families, lead }) => (lead ? families : [])));
  for (const { oldName, exports } of table.families.filter((family) => !changing.has(family))) {
    for (const exported of exports) chooser.hold(oldName, exported.module, exported);
  }
  for (const { module, name } of uses.absent) chooser.hold(name, module);
  for (const motive of MOTIVES) {
    for (const chain of chains) if (chain.lead?.entry.bid!.motive === motive) chooser.choose(chain);
  }
  return chooser.reports;
}

/** If a re-export stays, its source could change only behind an `as`, and style is not worth one. */
export function pinWhereStyleNeedsAlias(table: ExportTable, pins: Pins): void {
  for (const { families, lead } of findReexportChains(table.families.filter(({ pin }) => !pin))) {
    const cause = families.flatMap(({ followers }) => followers).find(({ pin }) => pin)?.pin;
    if (cause && lead?.entry.bid!.motive === 'style') for (const family of families) pins.pin(family, cause);
  }
}

function findReexportChains(free: readonly Family[]): ReexportChain[] {
  const partition = new Partition<Family>();
  for (const family of free)
    for (const follower of family.followers) if (!follower.pin) partition.join(family, follower);
  return partition.group(free).map((families) => {
    const exports = families.flatMap((family) => family.exports);
    return {
      families,
      exports,
      lead: findLead(
        exports,
        families.some(({ rendered }) => rendered),
      ),
    };
  });
}

function findLead(exports: readonly ModuleExport[], isRendered: boolean): ModuleExport | undefined {
  const bidders = exports.filter(({ entry }) => entry.bid);
  const lead = MOTIVES.map((motive) => bidders.find(({ entry }) => entry.bid!.motive === motive)).find(
    Boolean,
  );
  const bid = lead?.entry.bid;
  if (bid?.motive !== 'style' && bid?.motive !== 'naming') return lead;
  // Exports whose conventions differ would take turns, run after run.
  const isAgreed = bidders.every(({ entry }) => entry.bid!.claimed === bid.claimed);
  return isAgreed && !(isRendered && isHostTag(bid.claimed)) ? lead : undefined;
}

class Chooser {
  readonly reports = new Map<ModuleExport, Diagnostic>();
  /** By the key of the name, then by position. */
  readonly #taken = new Map<string, TakenName[]>();

  constructor(
    private readonly table: ExportTable,
    private readonly settings: Settings,
  ) {}

  hold(name: string, module: Module, exported?: ModuleExport): void {
    const { position } = this.table.closureOf(module);
    const key = this.settings.rules.key(name);
    const taken = this.#taken.get(key) ?? [];
    this.#taken.set(key, taken);
    taken.splice(firstFrom(taken, position), 0, { position, exported });
  }

  choose({ families, exports, lead }: ReexportChain): void {
    const { word, bid, binding, location } = lead!.entry;
    const { kind, claimed, granted, previous, motive } = bid!;
    const views = [...new Set(exports.map(({ module }) => this.table.closureOf(module).around))];
    const takerOf = (name: string): TakenName | undefined =>
      views
        .map((view) => within(view, this.#taken.get(this.settings.rules.key(name))).next().value)
        .find(Boolean);
    const isFree = (name: string): boolean =>
      canBeExportedAs(name) && !takerOf(name) && exports.every((exported) => suitsBinding(exported, name));

    const { rules } = settingsIn(this.settings, location.file);
    // A name that only clashes in its own module has no objection to move it on.
    const first = claimed === word.name && !rules.objection(claimed, kind) ? granted : claimed;
    const name = new NameTable(rules).translate(first, {
      owner: lead,
      kind,
      isFree,
      candidate: candidatesFor(bid!, this.settings),
    });
    const declared = { noun: 'export', name: word.name, location } as const;
    const whyNot = (wanted: string): Problem => problemWith(takerOf(wanted)?.exported);
    let report: Diagnostic | undefined;
    // What its own module refuses a binding, the planner reports.
    if (motive === 'request' && name !== claimed && (name !== granted || binding === undefined))
      report = reportTaken(declared, { wanted: claimed, granted: name }, whyNot(claimed), this.settings);
    if (previous !== undefined && name !== previous && (binding === undefined || granted === previous)) {
      const problem = motive === 'request' ? { message: `'${claimed}' was asked for` } : whyNot(previous);
      report = reportLost(declared, { wanted: previous, granted: name }, problem, this.settings) ?? report;
    }
    if (report) this.reports.set(lead!, report);
    for (const family of families) family.name = name;
    for (const exported of exports) this.hold(name, exported.module, exported);
  }
}

function problemWith(taker: ModuleExport | undefined): Problem {
  if (!taker) return { message: 'that name is not free' };
  const related = [{ message: 'the name is taken here', location: taker.entry.location }];
  return { message: 'another export has that name', related };
}

/** Whether the binding behind an export can have the name too. */
function suitsBinding({ module, entry }: ModuleExport, name: string): boolean {
  if (
    entry.binding === undefined ||
    name === entry.bid!.granted ||
    name === entry.bid!.previous ||
    name === entry.word.name
  )
    return true;
  return !module.summary.names.has(name);
}
