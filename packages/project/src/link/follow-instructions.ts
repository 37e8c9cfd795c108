import type { Diagnostic, Location } from '@alphaname/core';
import { partitionPoint } from '@alphaname/core/internal';
import {
  type Binding,
  compareLocations,
  type Pin,
  type Plan,
  plan,
  type Resolution,
  type Settings,
} from '@alphaname/scopes/internal';
import { type Analysis, type Decision, type Edit, editsFor, sortEdits } from '@alphaname/text';
import type { Instructions, Respelling } from './instructions';
import type { Word } from '../summary/model';

const KEEPS_SPELLING = new Set(['exported-name', 'member-name', 'pinned-binding']);

/** Plans one module of a project, and adds the edits of the names that it shares with others. */
export function followInstructions(
  instructions: Instructions,
  analysis: Analysis,
  settings: Settings,
): Decision {
  const planned = planWithLinkedNames(instructions, analysis, settings);
  const newNames = new Map([...planned.names].map(([{ id }, name]) => [id, name]));

  const respellings = instructions.respellings.toSorted((a, b) => a.word.start - b.word.start);
  const edits = [
    ...editsFor(planned, analysis).filter((edit) => !isInside(edit, respellings)),
    ...respellings.flatMap((respelling) => respell(respelling, newNames, analysis.text)),
  ];

  const exportRenames = instructions.renames
    .filter(({ rename, binding }) => binding === undefined || newNames.get(binding) !== rename.to)
    .map(({ rename }) => rename);
  // The planner says that an export keeps its spelling, which is untrue if it changes, and needless if it is pinned.
  const respelled = respellings.map(({ word }) => ({ location: analysis.lines.locate(word.start) }));
  const explained = new Set([...instructions.diagnostics, ...respelled].map(placeOf));
  const reports = planned.diagnostics.filter(
    (report) => !KEEPS_SPELLING.has(report.code) || !explained.has(placeOf(report)),
  );
  return {
    edits: sortEdits(edits),
    renames: inSourceOrder([...planned.renames, ...exportRenames]),
    diagnostics: inSourceOrder([...reports, ...instructions.diagnostics]),
    matchedRequests: new Set([...planned.matchedRequests, ...instructions.matchedRequests]),
  };
}

/** A binding that cannot have its linked name needs an `as` anyway, and is better off with its own. */
function planWithLinkedNames(
  instructions: Instructions,
  { resolution, locate }: Analysis,
  settings: Settings,
): Plan {
  const linkedNames = new Map<Binding, string>();
  for (const binding of resolution.bindings) {
    const name = instructions.linkedNames.get(binding.id);
    if (name !== undefined) linkedNames.set(binding, name);
  }
  const pins = pinsOfAugmented(instructions.augmented, resolution);
  for (;;) {
    const planned = plan(resolution, settings, locate, {
      linkedNames,
      pins,
      exportNames: instructions.exportNames,
    });
    const refused = [...linkedNames].filter(
      ([binding, name]) => (planned.names.get(binding) ?? binding.name) !== name,
    );
    if (refused.length === 0) return planned;
    for (const [binding] of refused) linkedNames.delete(binding);
  }
}

/** An augmentation sees `export type A`, but not `export { B as A }`, and repeats the type parameters. */
function pinsOfAugmented(ids: ReadonlySet<number>, { scopes: [program] }: Resolution): Map<Binding, Pin> {
  const augmented = program!.bindings.filter(({ id }) => ids.has(id));
  const pins = new Map(augmented.map((binding): [Binding, Pin] => [binding, { cause: 'augmented' }]));
  const names = new Set(augmented.map(({ name }) => name));
  for (const { name, kind, bindings } of program!.children) {
    if (name === undefined || !names.has(name) || (kind !== 'class' && kind !== 'type')) continue;
    for (const parameter of bindings) pins.set(parameter, { cause: 'merged-type-parameter' });
  }
  return pins;
}

/** Where a respelling has two names it writes both, so the planner's edits of the local one are dropped. */
function isInside({ start }: Edit, respellings: readonly Respelling[]): boolean {
  const next =
    respellings[
      partitionPoint(respellings, ({ word, local }) => Math.max(word.end, local?.word.end ?? 0) < start)
    ];
  return next?.local !== undefined && Math.min(next.word.start, next.local.word.start) <= start;
}

function respell(
  { word, to, local, localTo }: Respelling,
  newNames: ReadonlyMap<number, string>,
  text: string,
): Edit[] {
  if (!local) return replace(word, to);
  const inner = (local.binding === undefined ? localTo : newNames.get(local.binding)) ?? local.word.name;
  const [left, leftTo, right, rightTo] =
    local.syntax === 'export' ? [local.word, inner, word, to] : [word, to, local.word, inner];
  const joiner = local.syntax === 'property' ? ': ' : ' as ';
  const whole = { ...left, end: right.end };
  if (left.start === right.start)
    return [edit(whole, leftTo === rightTo ? leftTo : leftTo + joiner + rightTo)];
  // Anything else between the two, such as a comment or a line break, must not be lost.
  const isBare = /^[ \t]*(as|:)[ \t]*$/.test(text.slice(left.end, right.start));
  return leftTo === rightTo && isBare
    ? [edit(whole, leftTo)]
    : [...replace(left, leftTo), ...replace(right, rightTo)];
}

function replace(word: Word, name: string): Edit[] {
  return name === word.name ? [] : [edit(word, name)];
}

function edit({ start, end, name }: Word, text: string): Edit {
  return { start, end, text, name };
}

function placeOf({ location }: Pick<Diagnostic, 'location'>): string {
  return `${location!.line}:${location!.column}`;
}

function inSourceOrder<Item extends { readonly location?: Location }>(items: Item[]): Item[] {
  return items.sort((a, b) => compareLocations(a.location!, b.location!));
}
