import { AlphanameError, UndoLog, UniqueNames } from '@alphaname/core';
import { compileRules, type NameRules, type Objection } from '@alphaname/core/internal';
import type { Analysis, AnyNode, Binding, Names, RenameOptions } from '@alphaname/scopes';
import type { Target } from '../syntax/syntax';

export interface MemberOptions extends Omit<RenameOptions, 'target'> {
  readonly target: Target;
  /** The table for fields, such as another back end's `fields`. Back ends that share one agree on every field. */
  readonly fields?: UniqueNames;
}

/** Whether it is also read after a dot. The planner leaves such a binding as it is. */
export function isMember(binding: Binding): boolean {
  return binding.container !== undefined || binding.isParameterProperty;
}

/** Names fields, and the bindings that are fields as well, so that `Color.None` is spelled alike both ways. */
export class Members {
  readonly fields: UniqueNames;
  readonly #rules: NameRules;
  readonly #bindingNames = new Map<Binding, string>();
  /** The enum members that an enum refuses, and whose spelling a plain field of the program has too. */
  readonly #apartFromField = new Set<string>();

  /** `declared` has the fields that have a representation, and `reserved` the names that the others use. */
  constructor(
    private readonly analysis: Analysis,
    private readonly names: Names,
    private readonly declared: ReadonlyMap<string, string>,
    private readonly reserved: ReadonlySet<string>,
    private readonly options: MemberOptions,
  ) {
    const { target, ascii, style, acronyms } = options;
    const reservedIdentifiers = [...declared.values()];
    this.#rules = compileRules({ target, ascii, builtins: false, knowsSites: true });
    this.fields =
      options.fields ??
      UniqueNames.forTarget(target, { ascii, style, acronyms, builtins: false, reservedIdentifiers });
    for (const { kind, name } of analysis.bindings) if (kind === 'enum-member') this.#suitEnum(name);
  }

  field(name: string): string {
    const declared = this.declared.get(name);
    if (declared !== undefined) return declared;
    const given = this.fields.translate(name, { kind: 'field' });
    if (!this.options.fields || ![...this.declared.values()].includes(given)) return given;
    const message = `The field '${name}' is called '${given}', as a representation is. Reserve that name in options.fields.`;
    throw new AlphanameError('rename-conflict', message);
  }

  binding(binding: Binding): string {
    let name = this.#bindingNames.get(binding);
    if (name === undefined) {
      name = binding.kind === 'enum-member' ? this.#enumMember(binding) : this.#variable(binding);
      this.#bindingNames.set(binding, name);
    }
    return name;
  }

  #enumMember({ name, location }: Binding): string {
    const objectionTo = (spelling: string): Objection | undefined =>
      this.#rules.forMembers().objection(spelling, 'constructor');
    if (this.options.style !== 'idiomatic' && isTolerable(objectionTo(name))) return name;
    if (this.#apartFromField.has(name)) return this.fields.create(`${name}_`, { kind: 'field' });
    const field = this.field(name);
    const objection = objectionTo(field);
    if (!objection) return field;
    const message = `'${name}' got its name as a field, and ${objection.message}. Make all the back ends before you use one.`;
    throw new AlphanameError('rename-conflict', message, { location });
  }

  /** A parameter property or a namespace's export has its field's name, unless a variable nearby has that. */
  #variable(binding: Binding): string {
    const { name, nameKind, scope } = binding;
    const objection = this.#rules.objection(name, nameKind);
    const isSafe =
      (binding.isParameterProperty ? !objection : isTolerable(objection)) && !this.reserved.has(name);
    const followsStyle = binding.isParameterProperty && this.options.style === 'idiomatic';
    if (isSafe && (!followsStyle || this.field(name) === name)) return name;
    return this.names.fresh(scope, this.field(name), nameKind);
  }

  /** `mro` is a fine field in Python, but not once an enum has it. Only a shared table or a style moves `node.mro` for that. */
  #suitEnum(name: string): void {
    const log = new UndoLog();
    const usual = this.fields.translate(name, { kind: 'field', log });
    log.undo();
    if (!this.#rules.forMembers().objection(usual, 'constructor')) return;
    const mayMove = this.options.fields || this.options.style === 'idiomatic';
    if (!mayMove && usual === name && hasPlainField(this.analysis, name)) this.#apartFromField.add(name);
    else this.fields.translate(name, { kind: 'field', preferred: `${usual}_` });
  }
}

/** Whether the program has a key or a property of this spelling that is no enum's member. */
function hasPlainField(analysis: Analysis, name: string): boolean {
  type Holder = Partial<Record<'key' | 'property', { readonly name?: string }>> & {
    readonly computed?: boolean;
  };
  const nodes = new Set<object>([analysis.root.node]);
  for (const node of nodes) {
    const { key, property, computed } = node as Holder;
    if (!computed && key?.name === name) return true;
    if (!computed && property?.name === name && analysis.referentOf(node as AnyNode)?.kind !== 'enum-member')
      return true;
    for (const child of Object.values(node).flat() as unknown[])
      if (typeof child === 'object' && child && 'type' in child) nodes.add(child);
  }
  return false;
}

/** A capital makes it another kind of name, which may be just what is wanted: `N::MAX` in Ruby, a variant in OCaml. */
function isTolerable(objection: Objection | undefined): boolean {
  return objection === undefined || objection.reason === 'case';
}
