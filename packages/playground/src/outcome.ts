// Runs the renamer, and gathers what the page shows of it. It decides nothing, and knows nothing of the DOM.
import type { Diagnostic, Location } from '@alphaname/core';
import { LineIndex, partitionPoint } from '@alphaname/core/internal';
import {
  append,
  Binding,
  checkOptions,
  explainPin,
  type Grant,
  Meaning,
  plan,
  type Rename,
  type Scope,
} from '@alphaname/scopes/internal';
import { analyze, applyEdits, type Edit, editsFor, nameEnd, nameStart } from '@alphaname/text';
import { optionsOf, type State } from './state';

export type Side = 'source' | 'result';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A sentence about another name, and where that is. */
export interface Note {
  readonly message: string;
  readonly location: Location;
}

export interface Name {
  /** `def → def_`, or the name if it stays. */
  readonly label: string;
  readonly kind: string;
  readonly status: 'renamed' | 'quoted' | 'pinned' | 'unchanged';
  readonly why: string;
  /** The names that it made way for, and those that made way for it. */
  readonly rivals: Note[];
  readonly uses: Readonly<Record<Side, Span[]>>;
}

export interface Outcome {
  readonly code: string;
  readonly names: readonly Name[];
  readonly bindings: ReadonlyMap<Binding, Name>;
  readonly scopes: readonly Scope[];
  /** The bindings whose names each scope's undo log recorded, in order. */
  readonly logs: ReadonlyMap<Scope, readonly Binding[]>;
  readonly reports: readonly Diagnostic[];
  readonly declaresTypes: boolean;
  /** Where an offset of the source is in the result. */
  readonly inResult: (offset: number) => number;
}

/** Throws an `AlphanameError` for a source that cannot be read. */
export function outcomeOf(state: State): Outcome {
  const { source, target } = state;
  const file = { filename: `source.${state.language}` };
  const analysis = analyze(source, file);
  const { resolution, locate } = analysis;
  // The planner may go round again, and its last word counts.
  const grants = new Map<Binding, Grant>();
  const planned = plan(resolution, checkOptions(optionsOf(state)), locate, undefined, (grant) =>
    grants.set(grant.claim.binding, grant),
  );
  const edits = editsFor(planned, analysis);
  const code = applyEdits(source, edits);
  const inResult = offsetsAfter(edits);
  // The result has the same bindings in the same order, and more uses: `export { def_ as def }`.
  const twins = analyze(code, file).resolution.bindings;
  const lines = new LineIndex(source);
  const renames = new Map(planned.renames.map((rename) => [keyOf(rename), rename]));

  function nameOf(binding: Binding, index: number): Name {
    const { name, kind } = binding;
    const uses = { source: usesOf(binding, source), result: usesOf(twins[index], code) };
    const common = { kind, uses, rivals: [], label: name };
    const key = keyOf({ kind, location: locate(binding.node) });
    const rename = renames.get(key);
    renames.delete(key);
    if (rename) return { ...common, label: labelOf(rename), status: 'renamed', why: rename.message };
    const pin = grants.get(binding)?.claim.pin;
    if (pin) return { ...common, status: 'pinned', why: explainPin(pin) };
    return { ...common, status: 'unchanged', why: `it is safe in ${target}` };
  }

  /** What `quote` changes that is no binding: a key, a label or a private name. */
  function otherNameOf(rename: Rename): Name {
    const { from, to, kind, message: why, location } = rename;
    const start = offsetOf(location, lines);
    const result = [spanOf(to, code.indexOf(to, inResult(start - 1)))].filter((span) => span.from >= 0);
    const uses = { source: [spanOf(from, start)], result };
    return {
      label: labelOf(rename),
      kind,
      status: kind === 'quoted' ? kind : 'renamed',
      why,
      rivals: [],
      uses,
    };
  }

  const bindings = new Map(resolution.bindings.map((binding, index) => [binding, nameOf(binding, index)]));
  const logs = new Map<Scope, Binding[]>();
  for (const [binding, { scope, refusals }] of grants) {
    append(logs, scope, binding);
    const { label, rivals } = bindings.get(binding)!;
    for (const [candidate, { rival }] of refusals) {
      const other = rival instanceof Binding ? bindings.get(rival)! : undefined;
      const { node } = rival instanceof Binding ? rival : rival.firstOccurrence;
      const holder = other ? `the ${other.kind} ${other.label}` : `the global ${rival.name}`;
      rivals.push({ message: `'${candidate}' was taken by ${holder}`, location: locate(node) });
      other?.rivals.push({
        message: `The ${binding.kind} ${label} made way for it`,
        location: locate(binding.node),
      });
    }
  }
  return {
    code,
    names: [...bindings.values(), ...[...renames.values()].map(otherNameOf)],
    bindings,
    scopes: resolution.scopes,
    logs,
    reports: planned.diagnostics,
    declaresTypes: resolution.bindings.some(
      ({ meanings, isInComment }) => !(meanings & Meaning.Value) && !isInComment,
    ),
    inResult,
  };
}

export function offsetOf({ line, column }: Location, lines: LineIndex): number {
  return (lines.starts[line - 1] ?? 0) + column - 1;
}

function usesOf(binding: Binding | undefined, text: string): Span[] {
  const all = binding ? [...binding.occurrences, ...binding.indirectOccurrences] : [];
  const written = all.filter(({ form }) => form !== 'implicit');
  return [...new Map(written.map(({ node }) => [nameStart(text, node), node]))]
    .map(([from, node]) => ({ from, to: node.name ? nameEnd(text, node, from) : node.end }))
    .sort((a, b) => a.from - b.from);
}

/** An offset inside an edit goes to the edit's start. */
function offsetsAfter(edits: readonly Edit[]): (offset: number) => number {
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push(shifts.at(-1)! + text.length - (end - start));
  return (offset) => {
    const index = partitionPoint(edits, ({ end }) => end <= offset);
    return Math.min(offset, edits[index]?.start ?? offset) + shifts[index]!;
  };
}

const keyOf = ({ kind, location }: Pick<Rename, 'kind' | 'location'>): string =>
  `${kind} ${location.line}:${location.column}`;
const labelOf = ({ from, to }: Rename): string => `${from} → ${to}`;
const spanOf = (text: string, from: number): Span => ({ from, to: from + text.length });
