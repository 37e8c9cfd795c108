/**
 * What a pair of brackets, a substitution or a JSX element holds, and how much stack that could take, in bytes.
 * Anything in a row may be nested (`!!a`, `a = b = c`, `a.b.c`), so a row weighs the sum of its characters.
 * Items and statements only follow one another, so the group weighs as much as its heaviest.
 */
export class Group {
  /** The weight of the item being read, without what its own brackets hold. */
  item = 0;
  /** Unclosed `<`s. A comma between type arguments ends no item, as in `A<B, A<B, ...`. */
  angles = 0;
  #heaviestItem = 0;
  /** The branches so far of the `if` being read. Each `else` is inside the last. */
  #branches = 0;
  #heaviestStatement = 0;
  #heaviestChild = 0;

  constructor(
    /** The character that closes it, or what else it is. */
    public kind: number,
    /** Where the code before it ends. */
    readonly after: number,
    readonly parent: Group | undefined,
  ) {}

  get statement(): number {
    return this.#branches + Math.max(this.#heaviestItem, this.item);
  }

  get weight(): number {
    return Math.max(this.#heaviestStatement, this.statement) + this.#heaviestChild;
  }

  endItem(): void {
    this.#heaviestItem = Math.max(this.#heaviestItem, this.item);
    this.item = 0;
  }

  endBranch(): void {
    this.#branches = this.statement;
    this.#heaviestItem = this.item = 0;
  }

  endStatement(): void {
    this.#heaviestStatement = Math.max(this.#heaviestStatement, this.statement);
    this.#branches = this.#heaviestItem = this.item = this.angles = 0;
  }

  hold(child: Group): void {
    this.#heaviestChild = Math.max(this.#heaviestChild, child.weight);
  }
}
