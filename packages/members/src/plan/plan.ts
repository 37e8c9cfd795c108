// From what the survey found to edits and reports. Nothing here knows a node or a type.
import {
  calledBefore,
  candidatesFor,
  type Declared,
  isUsersChoice,
  type Pin,
  type Rename,
  reportLost,
  reportOverruled,
  reportPin,
  reportTaken,
  wishOf,
} from '@alphaname/scopes/internal';
import type { MemberJob, MemberPlan } from '../model';
import type { Findings, Place } from '../survey/findings';
import { type Member, membersOf, partStatics } from './members';
import { Namer } from './namer';
import { MemberNaming } from './naming';
import { Output } from './output';
import { rulingsOn } from './pins';
import { previousNames } from './previous';
import { applyRequests } from './requests';

/** What a member would like to be called, and why. */
interface Claim extends Pick<Rename, 'reason' | 'target' | 'message'> {
  readonly member: Member;
  readonly name: string;
  /** What an earlier run called it. */
  readonly previous?: string;
  readonly pin?: Pin;
}

export function plan(findings: Findings, job: MemberJob): MemberPlan {
  return new Planner(findings, job).plan();
}

class Planner {
  readonly #output: Output;
  readonly #members: readonly Member[];
  readonly #namer: Namer;
  readonly #naming: MemberNaming;
  readonly #reported = new Set<string>();

  constructor(
    private readonly findings: Findings,
    private readonly job: MemberJob,
  ) {
    this.#output = new Output(job);
    this.#naming = new MemberNaming(job, this.#output);
    const members = applyRequests(membersOf(findings), job.settings, findings, this.#output).flatMap(
      (member) => this.#naming.part(member, findings),
    );
    const parts = Namer.hasOneNamespace(job.settings) && !job.onlyRequested;
    this.#members = members.flatMap((member) =>
      parts && !member.request ? partStatics(member, findings) : member,
    );
    this.#namer = new Namer(this.#members, findings, job.settings);
  }

  plan(): MemberPlan {
    const { settings, onlyRequested } = this.job;
    const earlier = previousNames(onlyRequested ? [] : this.#members, settings, (path) =>
      this.job.world.nameOf(path),
    );
    const given = new Set(earlier.values());
    const claims = this.#members.flatMap((member): Claim[] => {
      const { name } = member;
      const previous = earlier.get(member);
      const message = previous
        ? calledBefore(previous).message
        : `an earlier run gave '${name}' to another member`;
      const claim = this.#claimOf(member);
      if (claim) return [{ ...claim, previous }];
      return previous || given.has(name) ? [{ member, name, reason: 'previous', message, previous }] : [];
    });
    const rulings = rulingsOn(
      claims.map(({ member }) => member),
      this.findings,
      this.job,
      this.#output,
    );
    // A newcomer lets go of a name that an earlier run gave out, and gets it back only if that is still free.
    for (const { member } of claims)
      if (given.has(member.name) && !rulings.get(member)!.pin) this.#namer.release(member);
    const rankOf = ({ member, previous }: Claim): number => (member.request ? 0 : previous ? 1 : 2);
    for (const claim of claims.sort((a, b) => rankOf(a) - rankOf(b))) {
      const { member } = claim;
      const { pin = claim.pin, overruled } = rulings.get(member)!;
      if (pin) this.#reportPin(claim, pin);
      else this.#rename(claim, overruled);
      this.#answer(member);
    }
    if (!this.job.onlyRequested) this.#reportUndeclared();
    this.#naming.reportUnclaimed();
    return { files: this.#output.files, diagnostics: this.#output.reportPublic() };
  }

  #claimOf(member: Member): Claim | undefined {
    const { name, request } = member;
    if (request === name || (this.job.onlyRequested && !request)) return undefined;
    // It is an export too, as `make` is in `module.exports = Cart; Cart.make = ...`, and the link has named it.
    const linked = member.sites
      .map(({ path, start }) => this.job.world.exportAt(path, start)?.newName)
      .find(Boolean);
    if (linked)
      return { member, name: linked, reason: 'export', message: `the export is now called '${linked}'` };
    const wish = wishOf(this.#naming.subjectOf(member), this.job.settings);
    const objection = request ? undefined : this.#namer.objection(name, member);
    if (wish ?? objection) return { member, name, ...wish, ...objection } as Claim;
    const [target] = this.job.settings.rules.targets;
    if (this.#namer.classmateOf(member))
      return {
        member,
        name,
        reason: 'same-name',
        target,
        message: `two members of one class are called '${name}' in ${target}`,
      };
    // The bindings' plan objects to an enum member or a parameter property that is named like a builtin.
    if (member.spelling.isVariable) this.#answer(member);
    return undefined;
  }

  #rename({ member, name: claim, previous, reason, target, message }: Claim, overruled?: Pin): void {
    const { settings } = this.job;
    const output = this.#output;
    const { name: from, spelling, request } = member;
    const isKept =
      previous !== undefined && !this.#namer.objection(previous) && this.#namer.isFree(member, previous);
    const candidate = candidatesFor(this.#naming.subjectOf(member), settings);
    const to = this.#namer.choose(member, isKept ? previous : claim, {
      candidate,
      isByRule: reason === 'naming',
    });
    if (reason === 'naming' && !isKept && !this.#naming.accepts(member, to))
      return void this.#naming.reportFaults(member, { cause: 'no-free-name' });
    const first = member.declarations[0]!;
    const declared = this.#declared(spelling.text, first);
    const whyNot = (wanted: string): { message: string } =>
      this.#namer.objection(wanted, member) ?? {
        message: 'another member, or a variable beside it, has that name',
      };
    if (previous !== undefined && !isKept)
      output.report(
        first,
        reportLost(declared, { wanted: previous, granted: to }, whyNot(previous), settings),
      );
    if (request && to !== request)
      output.report(
        first,
        reportTaken(declared, { wanted: request, granted: to }, whyNot(request), settings),
      );
    if (to === from) return;
    if (overruled) output.report(first, reportOverruled(declared, overruled, settings));
    output.rename(member, to, { reason, target, message });
  }

  #answer({ sites }: Member): void {
    for (const { path, start, declaration } of sites)
      if (declaration) this.#output.of(path).answered.push(start);
  }

  #declared(name: string, place: Place): Declared {
    return { noun: 'member', name, location: this.#output.locate(place) };
  }

  /** A pin that the user asked for needs no report, unless the name is unsafe. */
  #reportPin({ member, name, reason, message }: Claim, pin: Pin): void {
    const { text } = member.spelling;
    const objection = this.#namer.objection(member.name, member);
    if (this.#naming.reportFaults(member, pin) && !objection) return;
    if (isUsersChoice(pin) && !objection && pin.cause !== 'public') return;
    if (this.#reported.size === this.#reported.add(text).size) return;
    const isOnlyWished = reason === 'requested' || reason === 'style';
    const loss = isOnlyWished ? name : (objection ?? { message });
    const first = member.declarations[0]!;
    this.#output.report(first, reportPin(this.#declared(text, first), pin, loss, this.job.settings));
  }

  /** `mail.from` is illegal in Python even if no type says where `from` is declared. */
  #reportUndeclared(): void {
    for (const { text, undeclaredUse } of this.findings.spellings.values()) {
      const objection = undeclaredUse && !this.#reported.has(text) ? this.#namer.objection(text) : undefined;
      if (objection?.reason !== 'keyword' && objection?.reason !== 'illegal-character') continue;
      const declared = this.#declared(text, undeclaredUse!);
      this.#output.report(
        undeclaredUse!,
        reportPin(declared, { cause: 'undeclared' }, objection, this.job.settings),
      );
    }
  }
}
