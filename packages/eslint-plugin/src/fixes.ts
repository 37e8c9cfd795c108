// An ESLint fix replaces one range. Of the fixes that overlap, a pass applies only one, and there are ten passes.
// So the renames whose ranges overlap share one fix. No two fixes then overlap, and one pass applies them all.
//
//     function f(def, from) { return def + from; }      one fix, for both names
//     function g(pass) { return pass; }                 another
import { append, type Place, type Plan } from '@alphaname/scopes/internal';
import { type Analysis, applyEdits, type Edit, editsFor, punctuationFor } from '@alphaname/text';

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
  /** Where the rename that it is for is reported. */
  readonly place?: Place;
  readonly edits?: readonly Edit[];
}

/** ESLint writes a fix out once for each report that has it, and a shared fix can be as long as the file. */
const MOST_REPORTS_PER_FIX = 50;

/** The fix of each of the plan's renames, if it is among the first to share it. Each is safe without the others. */
export function fixesFor(plan: Plan, edits: readonly Edit[], analysis: Analysis): Map<Place, Fix> {
  const renames = [...plan.names].map(([binding, newName]) => ({
    ...around([...binding.occurrences, ...binding.indirectOccurrences].map(({ node }) => node)),
    place: binding.node,
    name: binding.name,
    newName,
  }));
  const groups = overlapping([
    ...renames,
    ...quoting(plan, renames, analysis),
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
  const hasStray = groups.some((group) => !group.some(({ place }) => place));

  const fixes = new Map<Place, Fix>();
  for (const group of hasStray ? [groups.flat()] : groups) {
    const fix = merge(
      group.flatMap(({ edits = [] }) => edits),
      analysis.text,
    );
    const places = group.flatMap(({ place }) => place ?? []);
    for (const place of places.slice(0, MOST_REPORTS_PER_FIX)) fixes.set(place, fix);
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

function quoting({ quoting }: Plan, renames: readonly Change[], { text }: Analysis): Stretch[] {
  const { quotes = [], ownNames = [] } = quoting ?? {};
  // `E["None"]` spells the new name of its enum.
  const owners = quotes.flatMap(({ node, name, owner }) =>
    owner ? { ...around([node]), name, newName: owner } : [],
  );
  const newNameOf: KeyOf = ({ newName }) => newName;
  return [
    ...quotes.map((quote) => ({
      ...around([quote.node, ...punctuationFor([quote], text)]),
      place: quote.node,
    })),
    ...ownNames.map(({ nodes }) => ({ ...around(nodes), place: nodes[0] })),
    ...links(renames, newNameOf, owners, newNameOf),
  ];
}

/** Splitting one `export` can bring on others, so they all go together. */
function splitExports(plan: Plan, analysis: Analysis): Span[] {
  const edits = editsFor({ ...plan, names: new Map(), prose: [], quoting: undefined }, analysis);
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
