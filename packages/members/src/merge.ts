// Adds the members of one file to what was decided for its bindings. This runs in any thread, without TypeScript.
import type { Location } from '@alphaname/core';
import { partitionPoint } from '@alphaname/core/internal';
import { compareLocations } from '@alphaname/scopes/internal';
import { applyEdits, type Decision, type Edit, sortEdits } from '@alphaname/text';
import type { FileMembers, MemberEdit } from './model';

export type { FileMembers };

export function mergeMembers(bindings: Decision, members: FileMembers, text: string): Decision {
  const answered = new Set(members.answered);
  const reports = bindings.diagnostics.filter(
    ({ code, location }) =>
      !(code === 'member-name' || code === 'pinned-binding') ||
      !answered.has(`${location?.line}:${location?.column}`),
  );
  return {
    edits: mergeEdits(bindings.edits, members.edits, text),
    renames: inSourceOrder([...bindings.renames, ...members.renames]),
    diagnostics: inSourceOrder([...reports, ...members.diagnostics]),
    matchedRequests: new Set([...bindings.matchedRequests, ...members.matchedRequests]),
  };
}

function mergeEdits(bindings: readonly Edit[], members: readonly MemberEdit[], text: string): Edit[] {
  const edits = new Set(bindings);
  for (let at = 0; at < members.length; at++) {
    const { start, end, from, to, shorthand } = members[at]!;
    const here: Edit[] = [];
    for (
      let next = partitionPoint(bindings, (edit) => edit.start < start);
      bindings[next] && bindings[next]!.start < end;
      next++
    )
      here.push(bindings[next]!);
    for (const edit of here) edits.delete(edit);
    if (!shorthand) {
      edits.add({ start, end, text: to, name: from });
      continue;
    }

    // The bindings' plan may have made `a: b` of `a`, and a parameter property is both the key and the value.
    const written = applyEdits(
      text.slice(start, end),
      here.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    );
    const [key, value = key] = written.split(': ');
    const names = { key: key!, value: value!, [shorthand]: to };
    if (members[at + 1]?.start === start) names[members[at + 1]!.shorthand!] = members[++at]!.to;
    if (names.key !== names.value) edits.add({ start, end: start, text: `${names.key}: ` });
    edits.add({ start, end, text: names.value, name: from });
  }
  return sortEdits([...edits]);
}

function inSourceOrder<Item extends { readonly location?: Location }>(items: Item[]): Item[] {
  return items.sort((a, b) => (a.location && b.location ? compareLocations(a.location, b.location) : 0));
}
