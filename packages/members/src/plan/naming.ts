// How the member pass honours `naming`. The rule judges declarations, so one spelling may be right in one class and
// wrong in another.
import {
  append,
  demandsOn,
  faultOf,
  fileKindOf,
  type MemberDeclaration,
  type Pin,
  reportPin,
  type Subject,
  type Traits,
  wishOf,
} from '@alphaname/scopes/internal';
import type { MemberJob } from '../model';
import type { Findings, Place, Site } from '../survey/findings';
import type { Member } from './members';
import type { Output } from './output';

interface Judged extends MemberDeclaration, Place {}

export class MemberNaming {
  readonly #byPlace = new Map<string, Judged>();
  /** What is still here at the end belongs to no member of ours. */
  readonly #unclaimed: Map<string, Judged>;

  constructor(
    private readonly job: MemberJob,
    private readonly output: Output,
  ) {
    for (const { path } of job.onlyRequested ? [] : job.files)
      for (const each of job.world.traitsIn(path))
        this.#byPlace.set(`${path}:${each.start}`, { ...each, path });
    this.#unclaimed = new Map(this.#byPlace);
  }

  subjectOf(member: Member): Subject {
    return { ...member.subject, traits: this.#judged(member.sites).map(({ traits }) => traits) };
  }

  /** Whether the rule has nothing against a new name. */
  accepts(member: Member, name: string): boolean {
    return demandsOn(this.subjectOf(member), this.job.settings)?.accepts(name) ?? true;
  }

  /**
   * Parts `private _size` from the other `_size`s, if it wants another name than they do. That is safe for a family
   * that no other type can match by its shape.
   */
  part(member: Member, findings: Findings): Member[] {
    for (const { path, start } of member.sites) this.#unclaimed.delete(`${path}:${start}`);
    if (member.request || this.#byPlace.size === 0) return [member];
    const families = new Map<string, Site[]>();
    for (const site of member.declarations) append(families, findings.families.find(site.family), site);
    const wishFor = (sites: readonly Site[]): string => {
      const traits = this.#judged(sites).map((each) => each.traits);
      return wishOf({ ...member.subject, traits }, this.job.settings)?.name ?? member.name;
    };
    const isOwn = (sites: readonly Site[]): boolean => {
      const judged = this.#judged(sites);
      return judged.length === sites.length && judged.every(({ traits }) => isNominal(traits));
    };

    const others = [...families.values()].filter((sites) => !isOwn(sites)).flat();
    const usual = others.length > 0 ? wishFor(others) : undefined;
    const byWish = new Map<string, Site[][]>();
    for (const sites of families.values()) if (isOwn(sites)) append(byWish, wishFor(sites), sites);
    const parts: Member[] = [];
    let rest: Member | undefined = member;
    for (const [wish, sites] of byWish) {
      if (wish === usual || !rest) continue;
      const parted: [Member, Member | undefined] = rest.part(sites.flat(), findings);
      parts.push(parted[0]);
      rest = parted[1];
    }
    return rest ? [rest, ...parts] : parts;
  }

  /** Reports each declaration that the linter will. Gives whether there was one. */
  reportFaults({ sites }: Member, pin: Pin): boolean {
    return this.#judged(sites).filter((each) => this.#report(each, pin)).length > 0;
  }

  /** Such as `'Content-Type'`, and the key of a literal that a package's type describes. */
  reportUnclaimed(): void {
    for (const each of this.#unclaimed.values()) {
      const exported = this.job.world.exportAt(each.path, each.start);
      if (exported?.newName || each.isBinding) continue;
      if (exported) {
        this.#report(each, exported.pin ?? { cause: 'undeclared', detail: 'it is an export of CommonJS' });
        continue;
      }
      const isQuoted = each.traits.modifiers.includes('requiresQuotes');
      const isAmbient = fileKindOf(each.path)?.language === 'dts';
      this.#report(each, { cause: isQuoted ? 'no-identifier' : isAmbient ? 'ambient' : 'undeclared' });
    }
  }

  #report(judged: Judged, pin: Pin): boolean {
    const { name, traits } = judged;
    const { settings } = this.job;
    const message = faultOf({ name, traits: [traits] }, settings);
    if (!message) return false;
    const declared = { noun: 'member', name, location: this.output.locate(judged) } as const;
    this.output.report(judged, reportPin(declared, pin, { message }, settings));
    return true;
  }

  #judged(sites: readonly Site[]): Judged[] {
    if (this.#byPlace.size === 0) return [];
    return sites.flatMap(({ path, start, shorthand }) =>
      shorthand === 'value' ? [] : (this.#byPlace.get(`${path}:${start}`) ?? []),
    );
  }
}

function isNominal({ selector, modifiers }: Traits): boolean {
  return selector === 'enumMember' || modifiers.includes('private') || modifiers.includes('protected');
}
