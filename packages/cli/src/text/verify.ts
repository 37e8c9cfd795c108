import { AlphanameError, type ErrorDetails } from '@alphaname/core';
import type { Binding, Occurrence, Resolution, Scope } from '@alphaname/scopes/internal';
import { type Analysis, analyze } from './analyze';
import type { Edit } from './edits';

/**
 * Parses and resolves the output again, and throws an `internal` error unless every name means what it did.
 * `code` is the text of `before` with the edits applied.
 */
export function verify(before: Analysis, edits: readonly Edit[], code: string): void {
  if (edits.length === 0) return;
  const after = resolveOutput(before, code);
  const { scopes } = before.resolution;
  if (scopes.length !== after.scopes.length) {
    throw fault('change the scopes of the program', { location: before.lines.locate(0) });
  }

  // Renaming adds no scope and moves no name, so the two programs can be read side by side.
  const pairs = new Pairs();
  for (const scope of scopes) {
    const old = namesIn(scope);
    const fresh = namesIn(after.scopes[scope.index]!);
    const changed = old.find((occurrence, index) => !pairs.agree(occurrence, fresh[index]));
    if (changed)
      throw fault(`change what '${changed.name}' refers to`, { location: before.locate(changed.node) });
    if (fresh.length > old.length) throw fault('add a name', { location: before.locate(scope.node) });
  }
}

function resolveOutput({ options, lines }: Analysis, code: string): Resolution {
  try {
    return analyze(code, options).resolution;
  } catch (cause) {
    if (!(cause instanceof AlphanameError) || cause.kind !== 'syntax') throw cause;
    throw fault(`give code that does not parse (${cause.message})`, { location: lines.locate(0), cause });
  }
}

function namesIn({ occurrences }: Scope): Occurrence[] {
  return occurrences.filter(({ form }) => form !== 'export' && form !== 'comment');
}

/** Matches the bindings of the input with those of the output, one to one. */
class Pairs {
  readonly #counterparts = new Map<Binding, Binding>();

  agree(old: Occurrence, fresh: Occurrence | undefined): boolean {
    if (!fresh) return false;
    if (!old.binding || !fresh.binding) return old.binding === fresh.binding && old.name === fresh.name;
    const known = this.#counterparts.get(old.binding);
    if (known) return known === fresh.binding;
    if (this.#counterparts.has(fresh.binding)) return false;
    this.#counterparts.set(old.binding, fresh.binding).set(fresh.binding, old.binding);
    return true;
  }
}

function fault(effect: string, details: ErrorDetails): AlphanameError {
  return new AlphanameError('internal', `Renaming would ${effect}. This is a fault in alphaname.`, details);
}
