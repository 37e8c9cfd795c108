import type { Location } from '@alphaname/core';
import {
  type Binding,
  isUsersChoice,
  type Pin,
  pinOf,
  type Place,
  type Plan,
  plan,
  type Rename,
  type Settings,
} from '@alphaname/scopes/internal';
import { type Analysis, analyzeFor, applyEdits, editsFor } from '@alphaname/text';
import { type Fix, fixesFor } from './fixes';
import type { Reading } from './reading';

export interface Problem {
  readonly messageId: 'rename' | 'report';
  readonly message: string;
  readonly location: Location;
  readonly fix?: Fix;
}

const DISABLED: Pin = { cause: 'keep-comment', detail: "an 'eslint-disable' comment pins it" };
const IN_BLOCK: Pin = { cause: 'mentioned', detail: 'the rest of the file around this code may use it' };

/** The problems of a text, and what their fixes make of it. */
export function findProblems(
  text: string,
  { settings, options, sharesTopLevel }: Reading,
  isDisabled: (place: Location) => boolean,
): { problems: Problem[]; code: string } {
  const problems: Problem[] = [];
  const analysis = analyzeFor(text, settings, options);
  const { resolution, locate } = analysis;
  const pins = new Map(sharesTopLevel ? topLevel(analysis).map((binding) => [binding, IN_BLOCK]) : []);
  let planned = plan(resolution, settings, locate, { pins });

  // A disabled name is still reported, or ESLint would call its directive unused.
  const disabled = planned.renames.filter(({ location }) => isDisabled(location));
  if (disabled.length > 0) {
    for (const binding of resolution.bindings)
      if (isDisabled(locate(binding.node))) pins.set(binding, DISABLED);
    const places = new Set(disabled.map(({ location }) => keyOf(location)));
    const isUnquoted = (place: Place): boolean => places.has(keyOf(locate(place)));
    planned = plan(resolution, settings, locate, { pins, isUnquoted });
  }

  const edits = editsFor(planned, analysis);
  const fixAt = new Map(
    [...fixesFor(planned, edits, analysis)].map(([place, fix]) => [keyOf(locate(place)), fix]),
  );
  for (const rename of [...disabled, ...planned.renames])
    problems.push({ ...describe(rename), fix: fixAt.get(keyOf(rename.location)) });
  for (const report of reportsOf(planned, disabled, analysis, settings)) problems.push(report);
  return { problems, code: applyEdits(text, edits) };
}

function topLevel({ resolution }: Analysis): readonly Binding[] {
  return resolution.scopes[0]!.bindings;
}

function describe({ from, to, kind, message, location }: Rename): Problem {
  const action = kind === 'quoted' ? `Write '${from}' as ${to}` : `Rename '${from}' to '${to}'`;
  return { messageId: 'rename', message: `${action}: ${message}.`, location };
}

/** What cannot be fixed. A name that the user chose to keep is no problem, and a disabled one is reported already. */
function reportsOf(
  { diagnostics }: Plan,
  disabled: readonly Rename[],
  { resolution, locate }: Analysis,
  settings: Settings,
): Problem[] {
  if (diagnostics.length === 0) return [];
  const kept = resolution.bindings.filter((binding) => {
    const pin = pinOf(binding, { settings, resolution });
    return pin && isUsersChoice(pin);
  });
  const settled = new Set(
    [...kept.map(({ node }) => locate(node)), ...disabled.map(({ location }) => location)].map(keyOf),
  );
  return diagnostics.flatMap(({ code, message, location = { line: 1, column: 1 } }) =>
    code === 'pinned-binding' && settled.has(keyOf(location))
      ? []
      : { messageId: 'report', message, location },
  );
}

function keyOf({ line, column }: Location): string {
  return `${line}:${column}`;
}
