import { Grouping } from './grouping';
import type { Binding, Form, Occurrence, Referent, Scope } from './model';
import type { Node } from './node';

/** The number of an occurrence in its table. */
export type Row = number;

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
const FIRST_MENTION_FORM = FORMS.indexOf('comment');

// The columns. FLAGS holds the meanings, the uses and the form, a byte each.
const SPELLING = 0;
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
export class OccurrenceTable {
  /** Each distinct name, by its spelling number. */
  readonly names: string[] = [];
  /** By `id`. */
  readonly scopes: Scope[] = [];
  readonly referents: Referent[] = [];

  #size = 0;
  #cells: Int32Array;
  readonly #nodes: Node[];
  readonly #parents = new Map<Row, Node>();
  readonly #spellings = new Map<string, number>();
  #byScope: Grouping | undefined;
  #byReferent: Grouping | undefined;

  constructor(sourceLength: number) {
    const rows = 64 + Math.floor(sourceLength / CHARACTERS_A_ROW);
    this.#cells = new Int32Array(rows * WIDTH);
    this.#nodes = new Array<Node>(rows);
  }

  add(
    node: Node,
    name: string,
    scope: Scope,
    meanings: number,
    uses: number,
    form: Form,
    parent?: Node,
  ): Row {
    const row = this.#size++;
    this.#nodes[row] = node;
    const at = row * WIDTH;
    if (at === this.#cells.length) this.#grow();
    const cells = this.#cells;
    cells[at + SPELLING] = this.#spellings.get(name) ?? this.#addSpelling(name);
    cells[at + SCOPE] = scope.id;
    cells[at + FLAGS] = meanings | (uses << 8) | (form === 'plain' ? 0 : FORMS.indexOf(form) << 16);
    if (parent) this.#parents.set(row, parent);
    return row;
  }

  spellingOf(name: string): number | undefined {
    return this.#spellings.get(name);
  }

  node(row: Row): Node {
    return this.#nodes[row]!;
  }

  spelling(row: Row): number {
    return this.#cells[row * WIDTH + SPELLING]!;
  }

  name(row: Row): string {
    return this.names[this.spelling(row)]!;
  }

  scope(row: Row): Scope {
    return this.scopes[this.#cells[row * WIDTH + SCOPE]!]!;
  }

  meanings(row: Row): number {
    return this.#cells[row * WIDTH + FLAGS]! & 0xff;
  }

  uses(row: Row): number {
    return (this.#cells[row * WIDTH + FLAGS]! >> 8) & 0xff;
  }

  form(row: Row): Form {
    return FORMS[this.#cells[row * WIDTH + FLAGS]! >> 16]!;
  }

  isMention(row: Row): boolean {
    return this.#cells[row * WIDTH + FLAGS]! >> 16 >= FIRST_MENTION_FORM;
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

  /** Whether the code names a referent within a scope; with `orMentions`, also whether anything else does. */
  isNamedIn({ id }: Referent, scope: Scope, orMentions: boolean): boolean {
    return this.#standsIn(2 * id, scope) || (orMentions && this.#standsIn(2 * id + 1, scope));
  }

  occurrencesIn({ index }: Scope): Occurrence[] {
    return this.#group(this.byScope, index);
  }

  occurrencesOf({ id }: Referent, mentions: boolean): Occurrence[] {
    return this.#group(this.#referentGroups(), 2 * id + Number(mentions));
  }

  firstOccurrenceOf({ id }: Referent): Occurrence {
    const grouping = this.#referentGroups();
    return this.occurrence(grouping.rows[grouping.start(2 * id)]!);
  }

  /** A new object on every call. Valid once the rows are bound. */
  occurrence(row: Row): Occurrence {
    const referent = this.referent(row);
    return {
      node: this.node(row),
      name: referent.name,
      scope: this.scope(row),
      meanings: this.meanings(row),
      uses: this.uses(row),
      form: this.form(row),
      parent: this.#parents.get(row),
      binding: referent.scope && (referent as Binding),
    };
  }

  #group(grouping: Grouping, group: number): Occurrence[] {
    const start = grouping.start(group);
    const occurrences = new Array<Occurrence>(grouping.start(group + 1) - start);
    for (let at = 0; at < occurrences.length; at++)
      occurrences[at] = this.occurrence(grouping.rows[start + at]!);
    return occurrences;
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

  /** Two groups for each referent: its occurrences, then its mentions. */
  #referentGroups(): Grouping {
    if (this.#byReferent) return this.#byReferent;
    const groups = new Int32Array(this.#size);
    for (let row = 0; row < groups.length; row++) {
      groups[row] = 2 * this.#cells[row * WIDTH + REFERENT]! + Number(this.isMention(row));
    }
    // Mentions may have been added since the rows were bound.
    const { rows } = this.byScope.rows.length === groups.length ? this.byScope : this.#groupByScope();
    return (this.#byReferent = new Grouping(groups, 2 * this.referents.length, rows));
  }

  #addSpelling(name: string): number {
    this.#spellings.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  #grow(): void {
    const cells = new Int32Array(this.#cells.length * 2);
    cells.set(this.#cells);
    this.#cells = cells;
  }
}
