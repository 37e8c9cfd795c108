// Turns what the link has decided into each module's share of it.
import type { Diagnostic } from '@alphaname/core';
import {
  type Bid,
  demandsOn,
  faultOf,
  type Pin,
  type Rename,
  reportOverruled,
  reportPin,
  type Settings,
} from '@alphaname/scopes/internal';
import { emptyShare, type Share } from '@alphaname/text';
import type { Module } from '../modules/model';
import { type Export, isAccess } from '../summary/model';
import type { ExportTable, Family } from './export-table';
import type { Uses } from './uses';

export interface Instructions extends Share {
  readonly linkedNames: Map<number, string>;
  readonly exportNames: Map<string, string>;
}

export interface Decisions {
  readonly table: ExportTable;
  readonly uses: Uses;
  readonly augmented: ReadonlySet<Family>;
  readonly settings: Settings;
  /** A safe name that stays keeps its binding too, so that style alone never adds an `as`. */
  readonly avoidsAliases: boolean;
}

export function instruct({ summary, diagnostics }: Module, decisions: Decisions): Instructions {
  const { table, uses, augmented, settings, avoidsAliases } = decisions;
  const isAugmented = (entry: Export): boolean => augmented.has(table.familyOf(entry));
  const instructions: Instructions = {
    ...emptyShare(),
    linkedNames: new Map(),
    exportNames: new Map(),
    augmented: new Set(
      summary.exports.filter(isAugmented).flatMap((entry) => entry.binding ?? entry.local?.binding ?? []),
    ),
    diagnostics: [...diagnostics],
    matchedRequests: [...summary.matchedRequests],
  };

  for (const access of summary.values.filter(isAccess)) {
    const family = uses.families.get(access);
    const { word, local } = access;
    const isImport = family !== undefined || !isAccess(summary.values[access.of]!);
    if (avoidsAliases && isImport && local?.bid?.motive === 'style')
      instructions.linkedNames.set(local.binding!, word.name);
    if (!family || family.pin || access.reexported) continue;
    const changes = family.name !== word.name;
    if (changes) instructions.respellings.push({ word, to: family.name, local });
    // An import that was spelled as its export stays so, unless the user has something else in mind for it.
    const bid = local?.bid;
    const isAllowed = demandsOn(bid ?? {}, settings)?.accepts(family.name) !== false;
    if (bid && isAllowed && !bid.singledOut && (changes || bid.motive === 'style'))
      instructions.linkedNames.set(local.binding!, family.name);
  }
  for (const entry of summary.exports) {
    const value = entry.value === undefined ? undefined : summary.values[entry.value]!;
    const source = value && isAccess(value) ? uses.families.get(value) : undefined;
    instructExport(entry, source, decisions, instructions);
  }
  for (const { binding, bid, word } of (avoidsAliases && summary.props) || [])
    if (binding !== undefined && bid?.motive === 'style') instructions.linkedNames.set(binding, word.name);
  return instructions;
}

/** `source` is the export that this one passes on. */
function instructExport(
  entry: Export,
  source: Family | undefined,
  { table, settings, avoidsAliases }: Decisions,
  into: Instructions,
): void {
  const { word, local, binding, bid, kind, location } = entry;
  const family = table.familyOf(entry);
  const { name, overruled } = family;
  const fault = bid && faultOf({ name: word.name, traits: bid.traits }, settings);
  // The link gives a rule its way only if all the exports of the name agree, and JSX can still render it.
  const isRefused = bid?.motive === 'naming' && name === word.name;
  const pin = family.pin ?? (isRefused ? { cause: family.rendered ? 'jsx-tag' : 'at-odds' } : undefined);
  const declared = { noun: 'export', name: word.name, location } as const;
  const add = (report: Diagnostic | undefined): void => {
    if (!report) return;
    into.diagnostics.push(report);
    into.answered.push(word.start);
  };
  const localTo = local?.binding === undefined ? source?.name : undefined;
  if (!entry.declared && (name !== word.name || (localTo && localTo !== local?.word.name)))
    into.respellings.push({ word, to: name, local, localTo });

  if (binding !== undefined && bid) {
    if (pin && (isRefused || (avoidsAliases && bid.motive === 'style'))) into.linkedNames.set(binding, name);
    else if (pin || name === bid.granted) into.linkedNames.delete(binding);
    else into.linkedNames.set(binding, name);
  }

  if (name !== word.name && !into.exportNames.has(word.name)) {
    into.exportNames.set(word.name, name);
    const message = bid?.message ?? `the export is now called '${name}'`;
    const rename: Rename = {
      from: word.name,
      to: name,
      kind,
      reason: 'export',
      message,
      scope: '<top>',
      location,
      related: [],
    };
    into.renames.push({ rename, binding: binding ?? local?.binding });
    if (overruled && bid) add(reportOverruled(declared, overruled, settings));
  }

  const wanted = bid ? bid.granted : source?.oldName === word.name ? source.name : word.name;
  if (!pin || wanted === word.name || (!fault && isExpected(pin, bid))) return;
  add(reportPin(declared, pin, bid?.objection ?? (fault ? { message: fault } : wanted), settings));
}

/** That public names and a config's keys stay is what the user asked for, unless they also asked for this name. */
function isExpected({ cause }: Pin, bid: Bid | undefined): boolean {
  return cause === 'entry' || (['public', 'untraced', 'config'].includes(cause) && bid?.motive !== 'request');
}
