// An ESLint fix replaces one range. Of the fixes that overlap, a pass applies only one, and there are ten passes.
// So the renames whose ranges overlap share one fix. No two fixes then overlap, and one pass applies them all.
//
//     function f(def, from) { return def + from; }      one fix, for both names
//     function g(pass) { return pass; }                 another
import { append, type Binding, type Plan } from '@alphaname/scopes/internal';
import { type Analysis, applyEdits, type Edit, editsFor } from '@alphaname/text';

export interface Fix {
  readonly range: [number, number];
  readonly text: string;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

interface Change extends Span {
  readonly name: string;
  readonly newName: string;
}

type KeyOf = (change: Change) => string;

/** A stretch of the text that must change all at once. */
interface Stretch extends Span {
  readonly bindings?: readonly Binding[];
  readonly edits?: readonly Edit[];
}

/** ESLint writes a fix out once for each report that has it, and a shared fix can be as long as the file. */
const MOST_REPORTS_PER_FIX = 50;

/** The fix of each binding that the plan renames, if it is among the first to share it. Each is safe without the others. */
export function fixesFor(plan: Plan, edits: readonly Edit[], analysis: Analysis): Map<Binding, Fix> {
  const renames = [...plan.names].map(([binding, newName]) => ({
    ...around([...binding.occurrences, ...binding.indirectOccurrences].map(({ node }) => node)),
    bindings: [binding],
    name: binding.name,
    newName,
  }));
  const groups = overlapping([
    ...renames,
    // A name that passes from one binding to another is free only once the first has given it up.
    ...links(
      renames,
      ({ name }) => name,
      renames,
      ({ newName }) => newName,
    ),
    ...links(renames, changeOf, plan.prose, changeOf),
    ...splitExports(plan, analysis),
    ...edits.map((edit) => ({ start: edit.start, end: edit.end, edits: [edit] })),
  ]);
  // An edit that is near no name would be in nobody's fix.
  const hasStray = groups.some((group) => !group.some(({ bindings }) => bindings));

  const fixes = new Map<Binding, Fix>();
  for (const group of hasStray ? [groups.flat()] : groups) {
    const fix = merge(
      group.flatMap(({ edits = [] }) => edits),
      analysis.text,
    );
    const renamed = group.flatMap(({ bindings = [] }) => bindings);
    for (const binding of renamed.slice(0, MOST_REPORTS_PER_FIX)) fixes.set(binding, fix);
  }
  return fixes;
}

function changeOf({ name, newName }: Change): string {
  return `${name} ${newName}`;
}

/** For each key that both lists have, the span around all the changes with that key. */
function links(left: readonly Change[], leftKey: KeyOf, right: readonly Change[], rightKey: KeyOf): Span[] {
  const [lefts, rights] = [new Map<string, Span[]>(), new Map<string, Span[]>()];
  for (const change of left) append(lefts, leftKey(change), change);
  for (const change of right) append(rights, rightKey(change), change);
  return [...rights].flatMap(([key, spans]) =>
    lefts.has(key) ? around([...spans, ...lefts.get(key)!]) : [],
  );
}

/** Splitting one `export` can bring on others, so they all go together. */
function splitExports(plan: Plan, analysis: Analysis): Span[] {
  const edits = editsFor({ ...plan, names: new Map(), prose: [] }, analysis);
  return edits.length > 0 ? [around([...edits, ...plan.splitExports.map(({ statement }) => statement)])] : [];
}

/** Stretches that only touch are in one group too, because ESLint takes them to overlap. */
function overlapping(stretches: Stretch[]): Stretch[][] {
  const groups: Stretch[][] = [];
  let end = -1;
  for (const stretch of stretches.sort((a, b) => a.start - b.start)) {
    if (stretch.start > end) groups.push([]);
    groups.at(-1)!.push(stretch);
    end = Math.max(end, stretch.end);
  }
  return groups;
}

function merge(edits: readonly Edit[], text: string): Fix {
  const { start, end } = around(edits);
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return { range: [start, end], text: applyEdits(text.slice(start, end), shifted) };
}

function around(spans: readonly Span[]): Span {
  return {
    start: spans.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: spans.reduce((most, { end }) => Math.max(most, end), 0),
  };
}
