// All that the survey finds out, with no node or type in it, so that each program can be dropped once it is read.
import type { MemberKind, Pin } from '@alphaname/scopes/internal';

export interface Place {
  readonly path: string;
  readonly start: number;
}

/** Where a member's name is written. */
export interface Site extends Place {
  readonly end: number;
  /** In `{ a }` one word is a key and a value. This says which of the two is the member. */
  readonly shorthand?: 'key' | 'value';
  /** Declarations that must be spelled alike are one family. This is any one of them. */
  readonly family: string;
  readonly declaration?: Declaration;
}

export interface Declaration {
  readonly kind: MemberKind;
  /** The names around it, as `Outer.Cart`. */
  readonly scope: string;
  readonly isStatic: boolean;
  /** It holds a class or a component, and so keeps its capital. */
  readonly holdsClass: boolean;
  /** The class, type or literal that it is declared in. */
  readonly owner: string;
  readonly isInClass: boolean;
  /** The words of an `alphaname:` comment on it. */
  readonly directives: readonly string[];
}

/** A pin whose place is still an offset. */
export interface MemberPin extends Pin {
  readonly place?: Place;
}

/** One spelling. That of a private name starts with `#`. */
export class Spelling {
  readonly sites: Site[] = [];
  pin: MemberPin | undefined;
  /** Where it is used on a value of ours whose type does not declare it. */
  strangeUse: Place | undefined;
  /** A parameter property is a variable too, and must not hide those nearby. */
  isVariable = false;
  readonly variablesNearby = new Set<string>();
  /** The packages whose public types have it. */
  readonly publicIn = new Set<string>();

  constructor(readonly text: string) {}
}

export class Findings {
  readonly spellings = new Map<string, Spelling>();
  /** Keys that some object has, though no site declares them. No member may come to be spelled like one. */
  readonly taken = new Set<string>();
  /** Keys may be built from these, as in `on${name}`. */
  readonly templates = new Map<string, { readonly pattern: RegExp; readonly place: Place }>();
  readonly families = new Partition();
  /** Classes that extend each other, and so have one namespace. */
  readonly hierarchies = new Partition();
  /** Owners whose values pass for each other, so that one object may have the members of both. */
  readonly shapes = new Partition();

  spelling(text: string): Spelling {
    let spelling = this.spellings.get(text);
    if (!spelling) this.spellings.set(text, (spelling = new Spelling(text)));
    return spelling;
  }
}

/** Union-find. */
export class Partition {
  readonly #parents = new Map<string, string>();

  find(item: string): string {
    let root = item;
    for (let parent; (parent = this.#parents.get(root)) !== undefined;) root = parent;
    for (let next; item !== root; item = next) {
      next = this.#parents.get(item)!;
      this.#parents.set(item, root);
    }
    return root;
  }

  join(a: string, b: string): void {
    const [rootA, rootB] = [this.find(a), this.find(b)];
    if (rootA !== rootB) this.#parents.set(rootA, rootB);
  }
}
