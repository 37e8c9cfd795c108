// What gets one new name. Nearly always that is a whole spelling, for a family of declarations can be wrong where a
// value crosses untyped code, and a spelling cannot. Only a request, or a clash within a class, parts a family off.
import type { NameKind } from '@alphaname/core';
import type { Subject } from '@alphaname/scopes/internal';
import type { Declaration, Findings, Site, Spelling } from '../survey/findings';

export interface DeclarationSite extends Site {
  readonly declaration: Declaration;
}

export class Member {
  readonly declarations: readonly DeclarationSite[];
  /** Without the `#` of a private name. */
  readonly name: string;
  readonly isPrivate: boolean;
  /** The name that the user asks for. */
  request: string | undefined;

  constructor(
    readonly spelling: Spelling,
    readonly sites: readonly Site[],
  ) {
    this.declarations = sites.filter((site): site is DeclarationSite => site.declaration !== undefined);
    this.isPrivate = spelling.text.startsWith('#');
    this.name = spelling.text.slice(+this.isPrivate);
  }

  /** The kind of name whose convention it follows. */
  get kind(): NameKind {
    const declarations = this.declarations.map(({ declaration }) => declaration);
    if (declarations.every(({ kind }) => kind === 'enum-member')) return 'constant';
    if (declarations.some(({ holdsClass }) => holdsClass)) return 'class';
    return declarations.some(({ kind }) => kind === 'method') ? 'function' : 'field';
  }

  get subject(): Subject {
    return { role: 'member', name: this.name, kind: this.kind, request: this.request };
  }

  /** The families of these sites, and the rest. A private name has no families, so it cannot be parted. */
  part(sites: readonly Site[], { families }: Findings): [Member, Member | undefined] {
    const roots = new Set(sites.map(({ family }) => families.find(family)));
    const isChosen = ({ family }: Site): boolean => this.isPrivate || roots.has(families.find(family));
    const rest = new Member(
      this.spelling,
      this.sites.filter((site) => !isChosen(site)),
    );
    if (rest.declarations.length === 0) return [this, undefined];
    return [new Member(this.spelling, this.sites.filter(isChosen)), rest];
  }
}

/** One for each spelling that the run declares, in the order of their first declarations. */
export function membersOf({ spellings }: Findings): Member[] {
  const members = [...spellings.values()].map((spelling) => {
    // A file that several programs have was read by each.
    const sites = new Map<string, Site>();
    for (const site of spelling.sites) {
      if (site.holder === 'package') continue;
      const key = `${site.path}:${site.start}:${site.shorthand}`;
      if (site.declaration || !sites.has(key)) sites.set(key, site);
    }
    return new Member(spelling, [...sites.values()].sort(comparePlaces));
  });
  return members
    .filter(({ declarations }) => declarations.length > 0)
    .sort((a, b) => comparePlaces(a.declarations[0]!, b.declarations[0]!));
}

function comparePlaces(a: Site, b: Site): number {
  return a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1;
}

/** The hierarchies of the classes that declare any of these. */
export function classesOf(sites: readonly DeclarationSite[], { hierarchies }: Findings): Set<string> {
  return new Set(
    sites
      .filter(({ declaration }) => declaration.isInClass)
      .map(({ declaration }) => hierarchies.find(declaration.owner)),
  );
}

/** Parts `static price` from `price`, where one class has both. */
export function partStatics(member: Member, findings: Findings): Member[] {
  const statics = member.declarations.filter(({ declaration }) => declaration.isStatic);
  if (statics.length === 0) return [member];
  const classes = classesOf(
    member.declarations.filter(({ declaration }) => !declaration.isStatic),
    findings,
  );
  const clashing = statics.filter(({ declaration }) =>
    classes.has(findings.hierarchies.find(declaration.owner)),
  );
  if (clashing.length === 0) return [member];
  const [parted, rest] = member.part(clashing, findings);
  return rest ? [rest, parted] : [member];
}
