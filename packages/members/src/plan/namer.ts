// Chooses new names. All members share one table, since structural types let any two objects meet.
import { type NameRules, NameTable, type Objection } from '@alphaname/core/internal';
import { append, isLegalBindingName, objectionTo, type Settings, wishOf } from '@alphaname/scopes/internal';
import type { Findings } from '../survey/findings';
import { classesOf, type DeclarationSite, type Member } from './members';
import { PROTOCOLS } from './protocols';

/** Elsewhere a class has one namespace for its static, instance and private members. */
const SEPARATE_NAMESPACES = ['javascript', 'typescript', 'es3'];

const STRICTER_KINDS = [
  ['method', 'function'],
  ['enum-member', 'constant'],
] as const;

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
    private readonly settings: Settings,
  ) {
    this.#hasOneNamespace = Namer.hasOneNamespace(settings);
    this.#rules = settings.rules.forMembers();
    this.#table = new NameTable(this.#rules);
    for (const member of members) this.hold(member, member.name);
  }

  static hasOneNamespace({ rules }: Settings): boolean {
    return rules.targets.some((target) => !SEPARATE_NAMESPACES.includes(target));
  }

  /** What is wrong with a name for this member, or else for any field. */
  objection(name: string, member?: Member): Objection | undefined {
    const asField = this.#rules.objection(name, 'field');
    if (asField || !member) return asField;
    const declarations = member.declarations.map(({ declaration }) => declaration);
    for (const [declared, kind] of STRICTER_KINDS) {
      const objection = objectionTo({ role: 'member', name, kind }, this.settings);
      if (objection && declarations.some((one) => one.kind === declared)) return objection;
    }
    const target = this.#rules.noMemberNamedAsClass;
    if (!target || !this.#classNamesOf(member).some((own) => this.#nextClassName(own) === name))
      return undefined;
    return {
      reason: 'reserved',
      target,
      message: `'${name}' is the name of its class, which is illegal in ${target}`,
    };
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
    if (this.objection(name, member)) return false;
    // Its class may turn out to be pinned.
    if (this.#rules.noMemberNamedAsClass && this.#classNamesOf(member).includes(name)) return false;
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

  #classNamesOf({ declarations }: Member): string[] {
    return declarations.flatMap(({ declaration: { isInClass, scope } }) =>
      isInClass ? scope.slice(scope.lastIndexOf('.') + 1) : [],
    );
  }

  /** Bindings are planned after members, so this is the name that a class gets if nothing is in its way. */
  #nextClassName(name: string): string {
    const { rules, requested } = this.settings;
    const subject = { role: 'binding', name, kind: 'class', request: requested.byName.get(name) } as const;
    const wished = wishOf(subject, this.settings)?.name ?? name;
    return new NameTable(rules).translate(wished, { owner: undefined, kind: 'class' });
  }

  #shareClass(a: Member, b: Member): boolean {
    const classes = classesOf(a.declarations, this.findings);
    return [...classesOf(b.declarations, this.findings)].some((one) => classes.has(one));
  }

  /** A parameter property must not take the name of a variable of its constructor. Their new names yield to it. */
  #suitsVariable({ spelling, declarations }: Member, name: string): boolean {
    if (!spelling.isVariable) return true;
    if (!isLegalBindingName(name)) return false;
    if ([...spelling.namespacesAround].some((variables) => variables.has(name))) return false;
    if (!spelling.variablesNearby.has(name)) return true;
    // Another member of its enum, which is about to give way.
    const others = this.#released.get(name)?.declarations.map(({ declaration }) => declaration) ?? [];
    const isBeside = ({ declaration: { kind, owner } }: DeclarationSite): boolean =>
      kind === 'enum-member' && others.some((other) => other.owner === owner);
    return others.length > 0 && declarations.every(isBeside);
  }
}
