// The plan for `alphaname rename`. A person has chosen each name, so there is nothing to choose here: a member changes
// unless a certainty binds it, and a clash is an error. Uses that no type declares are for the caller, who lists them.
import { isBuiltin } from 'node:module';
import {
  append,
  type Declared,
  isDoubt,
  isPlainlyCode,
  isUsersChoice,
  type Pin,
  reportOverruled,
  reportPin,
  reportTaken,
  requested,
} from '@alphaname/scopes/internal';
import type { Edit } from '@alphaname/text';
import type { MemberJob, RequestedPlan, SiteVerdict } from '../model';
import type { Findings, Place, Site } from '../survey/findings';
import { keyedFamily } from '../survey/recorder';
import { Member, membersOf } from './members';
import { Output } from './output';
import { pinsOf } from './pins';
import { privateEdits } from './private-names';
import { applyRequests } from './requests';

/** Each of these is the caller's to list as a mention, or says that a declaration file has the spelling. */
const NOT_NEWS = new Set<Pin['cause']>(['untyped', 'string', 'ambient', 'unreadable']);
/** The other names that the engine looks for, such as `next` and `size`, are more often a class's own. */
const LANGUAGES_OWN = /^(then|toJSON|\w+Callback)$/;

export function planRequested(
  findings: Findings,
  job: MemberJob,
  spellings: ReadonlySet<string>,
): RequestedPlan {
  return new RequestPlanner(findings, job).plan(spellings);
}

class RequestPlanner {
  readonly #output: Output;
  readonly #verdicts = new Map<string, Map<number, SiteVerdict>>();
  readonly #edits = new Map<string, Edit[]>();
  /** The new name at each site that changes. */
  readonly #newNames = new Map<string, string>();
  readonly #reported = new Set<string>();

  constructor(
    private readonly findings: Findings,
    private readonly job: MemberJob,
  ) {
    this.#output = new Output(job);
  }

  plan(spellings: ReadonlySet<string>): RequestedPlan {
    const { findings, job } = this;
    const typed = membersOf(findings)
      .filter(({ name }) => spellings.has(name))
      .map(
        ({ spelling, sites }) =>
          new Member(
            spelling,
            sites.filter(({ holder }) => !holder),
          ),
      );
    const members = applyRequests(typed, job.settings, findings, this.#output).flatMap((one) =>
      this.#underBareName(one),
    );
    const changing = members.filter((member) => member.request !== undefined && this.#mayChange(member));
    for (const { sites, request } of changing)
      for (const site of sites) this.#newNames.set(keyOf(site), request!);
    for (const member of members) this.#checkClashes(member);
    for (const member of changing) this.#rename(member);

    const outcomes = new Map<string, { path: string; owner: string; to: string }[]>();
    for (const member of members) {
      const changes = changing.includes(member);
      // What a package declares too is that package's, and no rival for the mentions.
      if (member.request !== undefined && !changes && !this.#pinsOf(member).some(isUsersChoice)) continue;
      const to = changes ? member.request!.replace('#', '') : member.name;
      for (const { path, declaration } of member.declarations)
        append(outcomes, member.name, { path, owner: declaration.scope.split('.').at(-1)!, to });
    }
    this.#judgeSites(members, changing);
    const { files } = this.#output;
    return {
      files,
      diagnostics: this.#output.reportPublic(),
      outcomes,
      verdicts: this.#verdicts,
      edits: this.#edits,
    };
  }

  /** A bare name asks for every member of its spelling. Those that must stay are parted off, and bind no others. */
  #underBareName(member: Member): Member[] {
    const { byName } = this.job.settings.requested;
    const request = byName.get(member.spelling.text) ?? byName.get(member.name);
    if (member.request !== undefined || request === undefined) return [member];
    const parts: Member[] = [];
    let rest: Member | undefined = member;
    for (const site of member.declarations) {
      if (!rest?.sites.includes(site)) continue;
      const [family, others]: [Member, Member | undefined] = rest.part([site], this.findings);
      if (this.#pinsOf(family).every(isDoubt)) continue;
      parts.push(family);
      rest = others;
    }
    for (const part of rest ? [rest, ...parts] : parts) part.request = request;
    this.#output.of(member.sites[0]!.path).matchedRequests.push(member.spelling.text);
    return rest ? [rest, ...parts] : parts;
  }

  #pinsOf(member: Member): Pin[] {
    const { families } = this.findings;
    const { name, sites, declarations } = member;
    const roots = new Set(sites.map(({ family }) => families.find(family)));
    const pins = pinsOf(member, this.findings, this.job).flatMap((pin): Pin | [] => {
      if (!pin || NOT_NEWS.has(pin.cause) || (pin.family && !roots.has(families.find(pin.family)))) return [];
      if (pin.cause !== 'protocol' || name in Object.prototype || LANGUAGES_OWN.test(name))
        return pin.place ? { ...pin, location: this.#output.locate(pin.place) } : pin;
      const isMethod = declarations.some(({ declaration }) => declaration.kind === 'method');
      return isMethod ? { cause: 'convention', detail: 'the engine may look for a method of this name' } : [];
    });
    // Before an install no type says so, but an option that we only hand to a package is that package's.
    const givenTo = sites.length === 1 ? sites[0]!.look?.givenTo : undefined;
    if (givenTo && (isBuiltin(givenTo) || !isPlainlyCode(name)))
      pins.push({ cause: 'outside-type', detail: `it is only given to '${givenTo}'` });
    return pins;
  }

  #mayChange(member: Member): boolean {
    const { settings } = this.job;
    const first = member.declarations[0]!;
    const pins = this.#pinsOf(member);
    const certain = pins.find((pin) => !isDoubt(pin));
    if (certain && !isUsersChoice(certain))
      this.#output.report(first, reportPin(this.#declared(member), certain, member.request!, settings));
    for (const doubt of certain ? [] : pins) {
      // Of the doubts that name no culprit, such as `JSON.stringify`, one is enough.
      const key = `${member.name} ${doubt.detail}`;
      if (this.#reported.size < this.#reported.add(key).size)
        this.#output.report(first, reportOverruled(this.#declared(member), doubt, settings));
    }
    for (const { path, start } of member.declarations) this.#output.of(path).answered.push(start);
    return !certain;
  }

  /** Two members of one object may not end up with one name, whichever of the two changes. */
  #checkClashes(member: Member): void {
    const nameAt = (place: Place, old: string): string => {
      const name = this.#newNames.get(keyOf(place)) ?? old;
      return old.startsWith('#') ? name.replace(/^#?/, '#') : name;
    };
    for (const site of member.sites) {
      const mine = nameAt(site, member.spelling.text);
      for (const [other, place] of site.look?.neighbours ?? []) {
        if (nameAt(place, other) !== mine) continue;
        const [loser, name, holder] =
          mine === member.spelling.text
            ? [place, other, site]
            : [member.declarations[0]!, member.spelling.text, place];
        const related = [{ message: 'the name is taken here', location: this.#output.locate(holder) }];
        const declared = { noun: 'member', name, location: this.#output.locate(loser) } as const;
        const problem = { message: 'its object has another member of that name', related };
        reportTaken(declared, { wanted: mine, granted: name }, problem, this.job.settings);
      }
    }
  }

  #rename(member: Member): void {
    const to = member.request!;
    const becomesPrivate = to.startsWith('#') && !member.isPrivate;
    this.#output.rename(member, member.isPrivate ? to.replace('#', '') : to, requested(to), !becomesPrivate);
    if (becomesPrivate)
      for (const [path, edit] of privateEdits(member, to, this.#output)) append(this.#edits, path, edit);
  }

  #judgeSites(members: readonly Member[], changing: readonly Member[]): void {
    const { families, spellings } = this.findings;
    const erased = new Set([...this.findings.erased].map((family) => families.find(family)));
    const note = ({ path, start }: Place, verdict: SiteVerdict): void => {
      if (!this.#verdicts.has(path)) this.#verdicts.set(path, new Map());
      this.#verdicts.get(path)!.set(start, verdict);
    };
    for (const spelling of spellings.values()) {
      const own = members.filter((member) => member.spelling === spelling);
      const others = own.filter(({ request }) => request === undefined);
      const isIn = (roots: ReadonlySet<string>) => (member: Member) =>
        member.sites.some(({ family }) => roots.has(families.find(family)));
      // An untyped use is unclear if it may be a member that is not asked for, or if it is known to be none that is.
      const isUnclear = ({ look }: Site): boolean => {
        const mayBe = isIn(
          look!.provenance === 'keyed' ? new Set([families.find(keyedFamily(spelling.text))]) : erased,
        );
        return (
          others.length > 0 &&
          (others.some(mayBe) || !own.some((one) => changing.includes(one) && mayBe(one)))
        );
      };
      for (const site of spelling.sites)
        if (site.holder && site.look) note(site, isUnclear(site) ? 'package' : site.look.provenance!);
      for (const place of [...spelling.foreign, ...own.flatMap(({ sites }) => sites)]) note(place, 'typed');
    }
  }

  #declared({ spelling, declarations }: Member): Declared {
    return { noun: 'member', name: spelling.text, location: this.#output.locate(declarations[0]!) };
  }
}

function keyOf({ path, start }: Place): string {
  return `${path}:${start}`;
}
