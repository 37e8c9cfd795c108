// Chooses new names. All members share one table, since structural types let any two objects meet.
import { type NameRules, NameTable, type Objection } from '@alphaname/core/internal';
import { append, isLegalBindingName, objectionTo, type Settings } from '@alphaname/scopes/internal';
import type { Findings } from '../survey/findings';
import { classesOf, type DeclarationSite, type Member } from './members';
import { PROTOCOLS } from './protocols';

/** Elsewhere a class has one namespace for its static, instance and private members. */
const SEPARATE_NAMESPACES = ['javascript', 'typescript', 'es3'];

export class Namer {
  readonly #hasOneNamespace: boolean;
  readonly #rules: NameRules;
  readonly #table: NameTable<Member | undefined>;
  /** Who has each name, before the run or after it. */
  readonly #holders = new Map<string, Member[]>();
  readonly #released = new Map<string, Member>();

  constructor(
    members: readonly Member[],
    private readonly findings: Findings,
    settings: Settings,
  ) {
    const { rules } = settings;
    this.#hasOneNamespace = Namer.hasOneNamespace(settings);
    const objection = (name: string): Objection | undefined =>
      objectionTo({ role: 'member', name, kind: 'field' }, settings);
    this.#rules = { ...rules, objection };
    this.#table = new NameTable(this.#rules);
    for (const member of members) this.hold(member, member.name);
  }

  static hasOneNamespace({ rules }: Settings): boolean {
    return rules.targets.some((target) => !SEPARATE_NAMESPACES.includes(target));
  }

  objection(name: string): Objection | undefined {
    return this.#rules.objection(name, 'field');
  }

  /** A member of the same class that has the same name, and the better right to it. */
  classmateOf(member: Member): Member | undefined {
    if (!this.#hasOneNamespace) return undefined;
    const holders = this.#holders.get(this.#rules.key(member.name))!;
    const yields = (other: Member): boolean =>
      member.isPrivate === other.isPrivate
        ? holders.indexOf(other) < holders.indexOf(member)
        : member.isPrivate;
    return holders.find((other) => other !== member && yields(other) && this.#shareClass(member, other));
  }

  hold(member: Member, name: string): void {
    append(this.#holders, this.#rules.key(name), member);
  }

  release(member: Member): void {
    const holders = this.#holders.get(this.#rules.key(member.name))!;
    holders.splice(holders.indexOf(member), 1);
    this.#released.set(member.name, member);
  }

  isFree(member: Member, name: string, isWanted = member.request === name): boolean {
    const holders = this.#holders.get(this.#rules.key(name)) ?? [];
    if (holders.some((other) => other !== member && this.#clash(member, other, isWanted))) return false;
    if (member.isPrivate) return name !== 'constructor';
    return !PROTOCOLS.has(name) && !this.findings.taken.has(name) && this.#suitsVariable(member, name);
  }

  /** `isByRule` says that `naming` wants the claim, and `candidate` is its way to number it. */
  choose(
    member: Member,
    claim: string,
    { candidate, isByRule }: { candidate?: NameRules['candidate']; isByRule?: boolean } = {},
  ): string {
    const name = this.#table.translate(claim, {
      owner: member,
      kind: 'field',
      isFree: (name) => this.isFree(member, name, isByRule || undefined),
      candidate,
    });
    this.hold(member, name);
    return name;
  }

  #clash(member: Member, other: Member, isWanted: boolean): boolean {
    if (member.isPrivate !== other.isPrivate) return this.#hasOneNamespace && this.#shareClass(member, other);
    // A name that the user or their rule chose may be one that an unrelated type has too.
    const isChosen = isWanted && !member.isPrivate && other.spelling.pins.size === 0;
    if (!isChosen) return true;
    const shapesOf = ({ declarations }: Member): string[] =>
      declarations.map(({ declaration }) => this.findings.shapes.find(declaration.owner));
    const shapes = new Set(shapesOf(member));
    return shapesOf(other).some((shape) => shapes.has(shape));
  }

  #shareClass(a: Member, b: Member): boolean {
    const classes = classesOf(a.declarations, this.findings);
    return [...classesOf(b.declarations, this.findings)].some((one) => classes.has(one));
  }

  /** A parameter property must not take the name of a variable of its constructor. Their new names yield to it. */
  #suitsVariable({ spelling, declarations }: Member, name: string): boolean {
    if (!spelling.isVariable) return true;
    if (!isLegalBindingName(name)) return false;
    if (!spelling.variablesNearby.has(name)) return true;
    // Another member of its enum, which is about to give way.
    const others = this.#released.get(name)?.declarations.map(({ declaration }) => declaration) ?? [];
    const isBeside = ({ declaration: { kind, owner } }: DeclarationSite): boolean =>
      kind === 'enum-member' && others.some((other) => other.owner === owner);
    return others.length > 0 && declarations.every(isBeside);
  }
}
