import type { Meaning, Use } from './flags';
import { Grouping } from './grouping';
import type { NameId, ReferentId, Row, ScopeId, ScopeIndex } from './ids';
import type { Node } from './node';

/** How an occurrence is written, and so what must be done to respell it. */
export type Form =
  | 'plain'
  /** `{ a }` as an expression. The parent is the property. */
  | 'shorthand'
  /** `{ a }` or `{ a = 1 }` as a pattern. The parent is the property. */
  | 'shorthand-pattern'
  /** The local side of `import { a }` or `import { b as a }`. The parent is the specifier. */
  | 'import'
  /** The local side of `export { a }` or `export { a as b }`. The parent is the specifier. */
  | 'export'
  /** `<A>` or `</A>`, where a lower-case name would mean a host element. */
  | 'jsx-tag'
  /** A name inside a comment. Its node is made up, and spans the name. */
  | 'comment'
  /** A use that compilers add, such as the factory of a JSX element. There is no text to respell. */
  | 'implicit';

/** All that the table needs to know of a scope. */
interface NumberedScope {
  readonly id: ScopeId;
  readonly index: ScopeIndex;
  readonly lastIndex: ScopeIndex;
}

const FORMS = [
  'plain',
  'shorthand',
  'shorthand-pattern',
  'import',
  'export',
  'jsx-tag',
  'comment',
  'implicit',
] as const;
const FIRST_INDIRECT_FORM = FORMS.indexOf('comment');

// The columns. FLAGS holds the meanings, the uses and the form, a byte each.
const NAME = 0;
const SCOPE = 1;
const FLAGS = 2;
const REFERENT = 3;
const WIDTH = 4;

/** A little less than is usual in code that is not minified, so that the table seldom has to grow. */
const CHARACTERS_A_ROW = 20;

/**
 * Every occurrence of a name in one program, as rows of integers. As objects they would weigh as much as the
 * AST, and the garbage collector would take longer than resolving does. An `Occurrence` is made on demand.
 */
export class OccurrenceTable<Scope extends NumberedScope, Referent extends { readonly id: ReferentId }> {
  /** Each distinct name, by its `NameId`. */
  readonly names: string[] = [];
  /** By `id`. */
  readonly scopes: Scope[] = [];
  readonly referents: Referent[] = [];

  #size = 0;
  #cells: Int32Array;
  readonly #nodes: Node[];
  readonly #parents = new Map<Row, Node>();
  readonly #nameIds = new Map<string, NameId>();
  #byScope: Grouping | undefined;
  #byReferent: Grouping | undefined;

  constructor(sourceLength: number) {
    const rows = 64 + Math.floor(sourceLength / CHARACTERS_A_ROW);
    this.#cells = new Int32Array(rows * WIDTH);
    this.#nodes = new Array<Node>(rows);
  }

  add(node: Node, name: string, scope: Scope, meanings: Meaning, uses: Use, form: Form, parent?: Node): Row {
    const row = this.#size++;
    this.#nodes[row] = node;
    const at = row * WIDTH;
    if (at === this.#cells.length) this.#grow();
    const cells = this.#cells;
    cells[at + NAME] = this.#nameIds.get(name) ?? this.#addName(name);
    cells[at + SCOPE] = scope.id;
    cells[at + FLAGS] = meanings | (uses << 8) | (form === 'plain' ? 0 : FORMS.indexOf(form) << 16);
    if (parent) this.#parents.set(row, parent);
    return row;
  }

  get size(): number {
    return this.#size;
  }

  idOfName(name: string): NameId | undefined {
    return this.#nameIds.get(name);
  }

  node(row: Row): Node {
    return this.#nodes[row]!;
  }

  nameId(row: Row): NameId {
    return this.#cells[row * WIDTH + NAME]!;
  }

  parent(row: Row): Node | undefined {
    return this.#parents.get(row);
  }

  name(row: Row): string {
    return this.names[this.nameId(row)]!;
  }

  scope(row: Row): Scope {
    return this.scopes[this.#cells[row * WIDTH + SCOPE]!]!;
  }

  meanings(row: Row): Meaning {
    return this.#cells[row * WIDTH + FLAGS]! & 0xff;
  }

  uses(row: Row): Use {
    return (this.#cells[row * WIDTH + FLAGS]! >> 8) & 0xff;
  }

  form(row: Row): Form {
    return FORMS[this.#cells[row * WIDTH + FLAGS]! >> 16]!;
  }

  isIndirect(row: Row): boolean {
    return this.#cells[row * WIDTH + FLAGS]! >> 16 >= FIRST_INDIRECT_FORM;
  }

  referent(row: Row): Referent {
    return this.referents[this.#cells[row * WIDTH + REFERENT]!]!;
  }

  setReferent(row: Row, { id }: Referent): void {
    this.#cells[row * WIDTH + REFERENT] = id;
  }

  /** The rows by the index of their scope. Valid once the scopes are numbered. */
  get byScope(): Grouping {
    return (this.#byScope ??= this.#groupByScope());
  }

  /** Whether the code names a referent within a scope; with `orIndirectly`, also whether anything else does. */
  isNamedIn({ id }: Referent, scope: Scope, orIndirectly: boolean): boolean {
    return this.#standsIn(2 * id, scope) || (orIndirectly && this.#standsIn(2 * id + 1, scope));
  }

  /** Makes an item of each row that stands directly in a scope. */
  mapRowsIn<Item>({ index }: Scope, make: (table: this, row: Row) => Item): Item[] {
    return this.#mapGroup(this.byScope, index, make);
  }

  /** Makes an item of each of a referent's rows: those in the code, or else its indirect occurrences. */
  mapRowsOf<Item>({ id }: Referent, isIndirect: boolean, make: (table: this, row: Row) => Item): Item[] {
    return this.#mapGroup(this.#referentGroups(), 2 * id + Number(isIndirect), make);
  }

  firstRowOf({ id }: Referent): Row {
    const grouping = this.#referentGroups();
    return grouping.rows[grouping.start(2 * id)]!;
  }

  #mapGroup<Item>(grouping: Grouping, group: number, make: (table: this, row: Row) => Item): Item[] {
    const start = grouping.start(group);
    const items = new Array<Item>(grouping.start(group + 1) - start);
    for (let at = 0; at < items.length; at++) items[at] = make(this, grouping.rows[start + at]!);
    return items;
  }

  /** A binary search, since a referent's rows are in the order of their scopes. */
  #standsIn(group: number, { index, lastIndex }: Scope): boolean {
    const grouping = this.#referentGroups();
    let low = grouping.start(group);
    let high = grouping.start(group + 1);
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = this.scope(grouping.rows[middle]!).index;
      if (found < index) low = middle + 1;
      else if (found > lastIndex) high = middle;
      else return true;
    }
    return false;
  }

  #groupByScope(): Grouping {
    const indexes = new Int32Array(this.#size);
    for (let row = 0; row < indexes.length; row++) indexes[row] = this.scope(row).index;
    return new Grouping(indexes, this.scopes.length);
  }

  /** Two groups for each referent: its occurrences, then its indirect occurrences. */
  #referentGroups(): Grouping {
    if (this.#byReferent) return this.#byReferent;
    const groups = new Int32Array(this.#size);
    for (let row = 0; row < groups.length; row++) {
      groups[row] = 2 * this.#cells[row * WIDTH + REFERENT]! + Number(this.isIndirect(row));
    }
    // Indirect occurrences may have been added since the rows were bound.
    const { rows } = this.byScope.rows.length === groups.length ? this.byScope : this.#groupByScope();
    return (this.#byReferent = new Grouping(groups, 2 * this.referents.length, rows));
  }

  #addName(name: string): NameId {
    this.#nameIds.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  #grow(): void {
    const cells = new Int32Array(this.#cells.length * 2);
    cells.set(this.#cells);
    this.#cells = cells;
  }
}
