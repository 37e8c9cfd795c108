// All that the survey finds out, with no node or type in it, so that each program can be dropped once it is read.
import type { MemberKind, Pin } from '@alphaname/scopes/internal';
import type { CloseLook } from './looks';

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
  /** No type declares this use. It is on a value of ours, or on one that plainly comes from a package. */
  readonly holder?: 'untyped' | 'package';
  readonly look?: CloseLook;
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
  /** The member that a certainty binds. Its namesakes have only a doubt against them. */
  readonly family?: string;
}

/** One spelling. That of a private name starts with `#`. */
export class Spelling {
  readonly sites: Site[] = [];
  /** The first of each cause, and of each family that a certainty binds. */
  readonly pins = new Map<string, MemberPin>();
  /** Where it names a member that a library declares. Only `alphaname rename` asks. */
  readonly foreign: Place[] = [];
  /** A method is written where it is defined, and read where it is called. */
  isRead = false;
  isWritten = false;
  /** Where it is used on a value of ours whose type does not declare it. */
  undeclaredUse: Place | undefined;
  /** A parameter property is a variable too, and must not hide those nearby. */
  isVariable = false;
  readonly variablesNearby = new Set<string>();
  /** The variables of each namespace that exports it. Its exports share the set, which may be large. */
  readonly namespacesAround = new Set<ReadonlySet<string>>();
  /** The packages whose public types have it. */
  readonly publicIn = new Set<string>();

  constructor(readonly text: string) {}
}

export class Findings {
  readonly spellings = new Map<string, Spelling>();
  /** Keys that some object has, though no site declares them. No member may come to be spelled like one. */
  readonly taken = new Set<string>();
  readonly templates = new Templates();
  readonly families = new Partition();
  /** Under `alphaname rename`, the families that an untyped use may mean. */
  readonly erased = new Set<string>();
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

/** How the strings start and end that may be built into keys, as `` `on${name}` `` may. */
export class Templates {
  readonly #tailsByHead = new Map<string, Map<string, Place>>();

  add(head: string, tail: string, place: Place): void {
    const tails = this.#tailsByHead.get(head) ?? new Map<string, Place>();
    this.#tailsByHead.set(head, tails.set(tail, tails.get(tail) ?? place));
  }

  /** Looks up the name's own starts and ends, so the number of templates does not matter. */
  thatBuilds(name: string): Place | undefined {
    for (let headEnd = 0; headEnd <= name.length; headEnd++) {
      const tails = this.#tailsByHead.get(name.slice(0, headEnd));
      for (let tailStart = headEnd; tails && tailStart <= name.length; tailStart++)
        if (tails.has(name.slice(tailStart))) return tails.get(name.slice(tailStart));
    }
    return undefined;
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
