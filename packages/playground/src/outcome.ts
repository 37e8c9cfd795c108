// Runs the renamer, and gathers what the page shows of it. It decides nothing, and knows nothing of the DOM.
import type { Diagnostic } from '@alphaname/core';
import { partitionPoint } from '@alphaname/core/internal';
import {
  append,
  type Binding,
  checkOptions,
  explainPin,
  pinOf,
  plan,
  type Scope,
} from '@alphaname/scopes/internal';
import { analyze, applyEdits, type Edit, editsFor, nameEnd, nameStart } from '@alphaname/text';
import type { State } from './state';

export type Side = 'source' | 'result';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Name {
  readonly binding: Binding;
  readonly newName: string;
  readonly status: 'renamed' | 'pinned' | 'unchanged';
  readonly why: string;
  readonly uses: Readonly<Record<Side, Span[]>>;
}

export interface Outcome {
  readonly code: string;
  readonly names: ReadonlyMap<Binding, Name>;
  readonly scopes: readonly Scope[];
  /** The bindings whose names each scope's undo log recorded, in order. */
  readonly logs: ReadonlyMap<Scope, readonly Binding[]>;
  readonly reports: readonly Diagnostic[];
}

/** Throws an `AlphanameError` for a source that cannot be read. */
export function outcomeOf({ source, target, style, language }: State): Outcome {
  const settings = checkOptions({ target, style });
  const analysis = analyze(source, { filename: `source.${language}` });
  const { resolution, locate } = analysis;
  const logs = new Map<Scope, Binding[]>();
  const planned = plan(resolution, settings, locate, undefined, (scope, binding) =>
    append(logs, scope, binding),
  );
  const edits = editsFor(planned, analysis);
  const inResult = offsetsAfter(edits);
  const reasons = new Map(
    planned.renames.map(({ location, message }) => [JSON.stringify(location), message]),
  );

  function nameOf(binding: Binding): Name {
    const newName = planned.names.get(binding);
    const pin = pinOf(binding, { settings, resolution });
    const written = [...binding.occurrences, ...binding.indirectOccurrences].filter(
      ({ form }) => form !== 'implicit',
    );
    const starts = new Map(written.map(({ node }) => [nameStart(source, node), node]));
    const uses = [...starts]
      .map(([from, node]) => ({ from, to: nameEnd(source, node, from) }))
      .sort((a, b) => a.from - b.from);
    const result = uses.map(({ from, to }) => spanAt(inResult(from), newName?.length ?? to - from));
    const common = { binding, newName: newName ?? binding.name, uses: { source: uses, result } };
    if (newName)
      return { ...common, status: 'renamed', why: reasons.get(JSON.stringify(locate(binding.node)))! };
    if (pin) return { ...common, status: 'pinned', why: explainPin(pin) };
    return { ...common, status: 'unchanged', why: `it is safe in ${target}, and in nobody's way` };
  }

  const names = new Map(resolution.bindings.map((binding) => [binding, nameOf(binding)]));
  const topLevel = resolution.scopes[0]!.bindings.map((binding) => names.get(binding)!);
  addExportLists(topLevel, edits, inResult);
  return {
    code: applyEdits(source, edits),
    names,
    scopes: resolution.scopes,
    logs,
    reports: planned.diagnostics,
  };
}

/** Where an offset of the source is in the result: after any text that is inserted right there. */
function offsetsAfter(edits: readonly Edit[]): (offset: number) => number {
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push(shifts.at(-1)! + text.length - (end - start));
  return (offset) => offset + shifts[partitionPoint(edits, ({ end }) => end <= offset)]!;
}

/** An added `export { def_ as def }` holds uses that the source does not have. */
function addExportLists(
  topLevel: readonly Name[],
  edits: readonly Edit[],
  inResult: (offset: number) => number,
): void {
  const byNewName = new Map(topLevel.map((name) => [name.newName, name]));
  for (const { end, text } of edits) {
    for (const { 0: local, index } of text.matchAll(/(?<=[{,]\s*)[^\s,{}]+/g))
      byNewName.get(local)?.uses.result.push(spanAt(inResult(end) - text.length + index, local.length));
  }
}

function spanAt(from: number, length: number): Span {
  return { from, to: from + length };
}
