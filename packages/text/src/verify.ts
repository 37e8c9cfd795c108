import { AlphanameError, type ErrorDetails } from '@alphaname/core';
import {
  type Binding,
  type Node,
  type Referent,
  type Resolution,
  type Respelling,
  type Scope,
  spellingOf,
} from '@alphaname/scopes/internal';
import { type Analysis, analyze } from './analyze';
import type { Edit } from './edits';

export interface VerifyOptions {
  /** The edits are not meant to change the names that the file imports and exports, so check those too. */
  readonly keepsInterface?: boolean;
  /** These may be globals here, and change all the same: a member of an enum that another file declares. */
  readonly respellings?: readonly Respelling[];
}

/**
 * Parses and resolves the output again, and throws an `internal` error unless every name means what it did.
 * `code` is the text of `before` with the edits applied.
 */
export function verify(
  before: Analysis,
  edits: readonly Edit[],
  code: string,
  options: VerifyOptions = {},
): Analysis | undefined {
  if (edits.length === 0) return undefined;
  const after = analyzeOutput(before, code);
  new Comparison(
    before,
    after.resolution,
    options.keepsInterface ?? false,
    new Set(options.respellings?.map(({ word, local }) => (local?.word ?? word).start)),
  ).run();
  return after;
}

function analyzeOutput({ options, lines }: Analysis, code: string): Analysis {
  try {
    return analyze(code, options);
  } catch (cause) {
    if (!(cause instanceof AlphanameError) || cause.kind !== 'syntax') throw cause;
    throw fault(`give code that does not parse (${cause.message})`, { location: lines.locate(0), cause });
  }
}

/** Renaming adds no scope and moves no name, so the two programs can be read side by side. */
class Comparison {
  /** The referents of the output by those of the input, and the other way round. */
  readonly #counterparts = new Map<Referent, Referent>();

  constructor(
    private readonly before: Analysis,
    private readonly after: Resolution,
    private readonly keepsInterface: boolean,
    private readonly respelled: ReadonlySet<number>,
  ) {}

  run(): void {
    const { scopes } = this.before.resolution;
    if (scopes.length !== this.after.scopes.length)
      this.#fail('change the scopes of the program', scopes[0]!.node);
    for (const scope of scopes) this.#compareScope(scope, this.after.scopes[scope.index]!);
    this.#compareExports();
  }

  #compareScope(old: Scope, fresh: Scope): void {
    const oldRows = rowsOf(old);
    const freshRows = rowsOf(fresh);
    for (const [at, row] of oldRows.entries()) {
      const freshRow = freshRows[at];
      const referent = old.table.referent(row);
      const node = old.table.node(row);
      if (!referent.scope && this.respelled.has(node.start)) continue;
      if (freshRow === undefined || !this.#pair(referent, fresh.table.referent(freshRow))) {
        this.#fail(`change what '${referent.name}' refers to`, node);
      }
      if (
        this.keepsInterface &&
        outsideName(old, row, referent.name) !== outsideName(fresh, freshRow, referent.name)
      ) {
        this.#fail(`change the key or the import that '${referent.name}' stands for`, node);
      }
    }
    if (freshRows.length > oldRows.length) this.#fail('add a name', old.node);
  }

  #pair(old: Referent, fresh: Referent): boolean {
    if (!old.scope || !fresh.scope) return old.scope === fresh.scope && old.name === fresh.name;
    // `quote` turns a bare `A` inside an enum into `E["A"]`.
    if ((old as Binding).kind === 'enum-member' && (fresh as Binding).kind !== 'enum-member')
      return fresh.name === this.after.scopes[old.scope.index]!.name;
    const known = this.#counterparts.get(old);
    if (known) return known === fresh;
    if (old.scope.index !== fresh.scope.index) return this.#onlyShadows(old as Binding, fresh);
    if (this.#counterparts.has(fresh)) return false;
    this.#counterparts.set(old, fresh).set(fresh, old);
    return true;
  }

  /** The resolver ties a function that is hoisted out of a block to an outer binding of its name, as its new one may be. */
  #onlyShadows(old: Binding, fresh: Referent): boolean {
    const isHoisted = old.kind === 'function' && old.declaration.scope !== old.scope;
    if (!isHoisted || this.#counterparts.get(fresh)?.occursIn(old.scope)) return false;
    this.#counterparts.set(old, fresh);
    return true;
  }

  /** An `export` may have moved off its declaration, so these are compared as sets. */
  #compareExports(): void {
    const describe = (name: string, referent: Referent): string =>
      `${referent.scope ? referent.id : referent.name} ${this.keepsInterface ? name : ''}`;
    const old = new Map(
      exportsOf(this.before.resolution).map(([name, referent]) => [describe(name, referent), name]),
    );
    const fresh = new Map(
      exportsOf(this.after).map(([name, referent]) => [
        describe(name, this.#counterparts.get(referent) ?? referent),
        name,
      ]),
    );
    const changed = [...old, ...fresh].find(([key]) => !old.has(key) || !fresh.has(key));
    if (changed) this.#fail(`change the export '${changed[1]}'`, this.before.program);
  }

  #fail(effect: string, node: Node): never {
    throw fault(effect, { location: this.before.locate(node) });
  }
}

/** The names in a scope's code, but for those in export lists. */
function rowsOf({ table, index }: Scope): number[] {
  const { byScope } = table;
  const rows: number[] = [];
  for (let at = byScope.start(index); at < byScope.start(index + 1); at++) {
    const row = byScope.rows[at]!;
    if (!table.isIndirect(row) && table.form(row) !== 'export') rows.push(row);
  }
  return rows;
}

/** The name that others see, where an occurrence spells that as well. */
function outsideName({ table }: Scope, row: number, otherwise: string): string | undefined {
  const form = table.form(row);
  if (form === 'import') return spellingOf(table.parent(row)!.imported);
  return form === 'shorthand' || form === 'shorthand-pattern' ? table.name(row) : otherwise;
}

function exportsOf({ exportedDeclarations, scopes }: Resolution): [string, Referent][] {
  const exports = exportedDeclarations.flatMap(({ bindings }) =>
    bindings.map((binding): [string, Binding] => [binding.name, binding]),
  );
  const { table } = scopes[0]!;
  const listed = [...table.byScope.rows.filter((row) => table.form(row) === 'export')];
  return [
    ...exports,
    ...listed.map((row): [string, Referent] => [
      spellingOf(table.parent(row)!.exported)!,
      table.referent(row),
    ]),
  ];
}

function fault(effect: string, details: ErrorDetails): AlphanameError {
  return new AlphanameError('internal', `Renaming would ${effect}. This is a fault in alphaname.`, details);
}
