import { AlphanameError, type Location, type NameKind } from '@alphaname/core';
import { compileRules, type NameRules } from '@alphaname/core/internal';
import type { Analysis, Binding, Names, Scope } from '@alphaname/scopes';
import { identifier } from '../doc/builders';
import type { Doc, SymbolRef } from '../doc/model';
import type { Syntax } from '../syntax/syntax';
import { isMember, type MemberOptions, Members } from './members';
import { textOf, type SymbolKind } from './representation';
import { keyOf, pathOf, type Table } from './table';

/** Where in the program some output is for. */
export interface Site {
  readonly scope: Scope;
  readonly location: Location | undefined;
}

const NAME_KINDS: Record<SymbolKind, NameKind> = {
  value: 'function',
  field: 'field',
  type: 'type',
  module: 'module',
};

/** The half of a back end that gives names. */
export class Namer {
  readonly names: Names;
  readonly members: Members;
  readonly #legality: NameRules;

  constructor(
    private readonly analysis: Analysis,
    private readonly table: Table,
    private readonly syntax: Syntax,
    private readonly options: MemberOptions,
  ) {
    const { fields, ...naming } = options;
    const reserved = new Set(table.reserved());
    this.names = analysis.names({ ...naming, reserved: [...reserved, ...(options.reserved ?? [])] });
    this.#legality = compileRules({ target: options.target, builtins: false });
    this.#refuseHiding(reserved);

    const declared = table.entries.flatMap(({ declaration: { kind, symbol } }): [string, string][] =>
      kind === 'field' && typeof keyOf(symbol) === 'string'
        ? [[pathOf(symbol), this.#declaredName(symbol, kind)!]]
        : [],
    );
    this.members = new Members(analysis, this.names, new Map(declared), reserved, {
      ...naming,
      fields,
    });
  }

  name(symbol: SymbolRef, kind: Exclude<SymbolKind, 'field'>, site: Site): Doc {
    const key = keyOf(symbol);
    const nameKind = kind === 'value' && typeof key !== 'string' ? key.nameKind : NAME_KINDS[kind];
    const declared = this.#declaredName(key, kind);
    if (declared !== undefined) return identifier(declared, nameKind);
    if (typeof key === 'string') return this.#globalName(key, nameKind, site);

    const { container } = key;
    const planned = isMember(key) ? this.members.binding(key) : this.names.of(key);
    this.#refuseIllegal(planned, nameKind, key.path, site);
    const own = this.variable(planned, nameKind);
    if (!container || this.analysis.lookUp(site.scope, key.name, kind) === key) return own;
    return [this.name(container, 'module', site), this.syntax.separator ?? '.', own];
  }

  variable(name: string, kind: NameKind): Doc {
    const sigil = kind === 'variable' || kind === 'parameter' ? this.syntax.sigil : undefined;
    return identifier((sigil ?? '') + name, kind);
  }

  #declaredName(symbol: SymbolRef, kind: SymbolKind): string | undefined {
    const representation = this.table.get(symbol, kind)?.declaration.representation;
    return representation && 'name' in representation
      ? textOf(representation, this.options.ascii)
      : undefined;
  }

  /** A global is not ours to rename, so it stays as it is written, except for a module in it that is represented. */
  #globalName(path: string, kind: NameKind, site: Site): Doc {
    const dot = path.lastIndexOf('.');
    const last = path.slice(dot + 1);
    // Java's `wait` may be called, though not declared.
    const isInherited =
      this.#legality.forMembers().objection(last, kind) && !this.#legality.objection(last, 'field');
    if (!isInherited) this.#refuseIllegal(last, kind, path, site);
    if (dot < 0) return identifier(path, kind);
    return [
      this.name(path.slice(0, dot), 'module', site),
      this.syntax.separator ?? '.',
      identifier(last, kind),
    ];
  }

  /** Globals and pinned bindings keep their names, which the target may not be able to read. */
  #refuseIllegal(name: string, kind: NameKind, path: string, { location }: Site): void {
    const objection = this.#legality.objection(name, kind);
    if (objection?.reason !== 'keyword' && objection?.reason !== 'illegal-character') return;
    const message = `'${path}' cannot be renamed, so it needs a representation: ${objection.message}.`;
    throw new AlphanameError('unsupported', message, { location });
  }

  /** The planner moves every binding off a reserved name, except one that is pinned. */
  #refuseHiding(reserved: ReadonlySet<string>): void {
    const hides = (binding: Binding): boolean =>
      !isMember(binding) && reserved.has(this.names.of(binding)) && !this.table.get(binding, 'value');
    const binding = this.analysis.bindings.find(hides);
    if (!binding) return;
    throw new AlphanameError(
      'rename-conflict',
      `'${binding.name}' cannot be renamed, and would hide a name that a representation uses.`,
      { location: binding.location },
    );
  }
}
