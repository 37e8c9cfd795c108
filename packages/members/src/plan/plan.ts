// From what the survey found to edits and reports. Nothing here knows a node or a type.
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { append, diagnose, type Rename } from '@alphaname/scopes/internal';
import type { MemberJob, MemberPlan } from '../model';
import { explain } from '../reasons';
import type { Findings, Pin } from '../survey/findings';
import { type Member, membersOf, partStatics } from './members';
import { Namer } from './namer';
import { Output } from './output';
import { pinsOf, usersPinOf } from './pins';
import { previousNames } from './previous';
import { applyRequests } from './requests';

/** What a member would like to be called, and why. */
interface Claim extends Pick<Rename, 'reason' | 'target' | 'message'> {
  readonly member: Member;
  readonly name: string;
  /** What an earlier run called it. */
  readonly previous?: string;
}

export function plan(findings: Findings, job: MemberJob): MemberPlan {
  return new Planner(findings, job).plan();
}

class Planner {
  readonly #output: Output;
  readonly #members: readonly Member[];
  readonly #namer: Namer;
  readonly #reported = new Set<string>();
  /** For each package, its public members that change. */
  readonly #public = new Map<string, string[]>();

  constructor(
    private readonly findings: Findings,
    private readonly job: MemberJob,
  ) {
    this.#output = new Output(job);
    const members = applyRequests(membersOf(findings), job.settings, findings, this.#output);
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
        ? `an earlier run called it '${previous}'`
        : `an earlier run gave '${name}' to another member`;
      const claim = this.#claimOf(member);
      if (claim) return [{ ...claim, previous }];
      return previous || given.has(name) ? [{ member, name, reason: 'previous', message, previous }] : [];
    });
    const pins = pinsOf(
      claims.map(({ member }) => member),
      this.findings,
      this.job,
    );
    // A newcomer lets go of a name that an earlier run gave out, and gets it back only if that is still free.
    for (const { member } of claims)
      if (given.has(member.name) && !pins.get(member)) this.#namer.release(member);
    const rankOf = ({ member, previous }: Claim): number => (member.request ? 0 : previous ? 1 : 2);
    for (const claim of claims.sort((a, b) => rankOf(a) - rankOf(b))) {
      const { member } = claim;
      const pin = pins.get(member);
      if (!pin) this.#rename(claim);
      else if (!usersPinOf(member, this.job) || this.#namer.objection(member.name))
        this.#reportPin(claim, pin);
      this.#answer(member);
    }
    if (!this.job.onlyRequested) this.#reportStrangers();
    for (const { edits } of this.#output.files.values()) edits.sort((a, b) => a.start - b.start);
    return { files: this.#output.files, diagnostics: this.#reportPublic() };
  }

  #claimOf(member: Member): Claim | undefined {
    const { name, request } = member;
    if (request)
      return request === name
        ? undefined
        : { member, name: request, reason: 'requested', message: `'${request}' was asked for` };
    if (this.job.onlyRequested) return undefined;
    const styled = this.#namer.styled(member);
    const objection = this.#namer.objection(name);
    if (objection) return { member, name: styled, ...objection };
    const [target] = this.job.settings.rules.targets;
    if (styled !== name)
      return {
        member,
        name: styled,
        reason: 'style',
        target,
        message: `the convention of ${target} is '${styled}'`,
      };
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

  #rename({ member, name: claim, previous, reason, target, message }: Claim): void {
    const output = this.#output;
    const { name: from, spelling, request } = member;
    const isKept =
      previous !== undefined && !this.#namer.objection(previous) && this.#namer.isFree(member, previous);
    const to = this.#namer.choose(member, isKept ? previous : claim);
    if (previous !== undefined && !isKept) {
      const lost = `An earlier run called '${from}' '${previous}', which is no longer free. It is called '${to}'.`;
      output.report('previous-name', lost, member.declarations[0]!);
    }
    if (request && to !== request) this.#reportTaken(member, to);
    if (to === from) return;
    for (const { path, start, end, shorthand } of member.sites)
      output.of(path).edits.push({ start, end, from, to, shorthand });
    for (const name of spelling.publicIn) append(this.#public, name, from);

    const mark = member.isPrivate ? '#' : '';
    const listed = new Set<string>();
    for (const site of member.declarations) {
      const { kind, scope } = site.declaration;
      if (listed.size === listed.add(`${site.path} ${scope}`).size) continue;
      const location = output.locate({ ...site, start: site.start - mark.length });
      output.of(site.path).renames.push({
        from: mark + from,
        to: mark + to,
        kind,
        reason,
        ...(target && { target }),
        message,
        scope,
        location,
        related: [],
      });
    }
  }

  #answer({ sites }: Member): void {
    for (const site of sites) {
      if (!site.declaration && site.shorthand !== 'key') continue;
      const { line, column } = this.#output.locate(site);
      this.#output.of(site.path).answered.push(`${line}:${column}`);
    }
  }

  #reportTaken({ name, request, declarations: [site] }: Member, given: string): void {
    const why =
      this.#namer.objection(request!)?.message ?? 'another member, or a variable beside it, has that name';
    const message = `'${name}' cannot be called '${request}': ${why}.`;
    if (this.job.settings.onConflict === 'error')
      throw new AlphanameError('rename-conflict', message, { location: this.#output.locate(site!) });
    this.#output.report('name-taken', `${message} It is called '${given}'.`, site!);
  }

  #reportPin({ member, name, reason, message }: Claim, pin: Pin): void {
    const { place } = pin;
    const { text } = member.spelling;
    if (this.#reported.size === this.#reported.add(text).size) return;
    const problem =
      reason === 'style' || reason === 'requested'
        ? `The member '${text}' cannot be renamed to '${name}'`
        : `${message}, but the member cannot be renamed`;
    const related = place ? [{ message: 'it is pinned by this', location: this.#output.locate(place) }] : [];
    this.#output.report(
      'pinned-member',
      `${problem}: ${explain(pin)}.`,
      member.declarations[0]!,
      related,
      pin.reason,
    );
  }

  /** `Array.from` is as illegal in Python as our own `from`, though it is not ours to rename. */
  #reportStrangers(): void {
    for (const { text, strangeUse } of this.findings.spellings.values()) {
      const objection = strangeUse && !this.#reported.has(text) ? this.#namer.objection(text) : undefined;
      if (objection?.reason !== 'keyword' && objection?.reason !== 'illegal-character') continue;
      this.#output.report(
        'pinned-member',
        `${objection.message}, but the member cannot be renamed: ${explain({ reason: 'undeclared' })}.`,
        strangeUse!,
        [],
        'undeclared',
      );
    }
  }

  #reportPublic(): Diagnostic[] {
    return [...this.#public].flatMap(([name, members]) => {
      const examples = members
        .slice(0, 3)
        .map((member) => `'${member}'`)
        .join(', ');
      const count = members.length === 1 ? '1 public member' : `${members.length} public members`;
      const message = `This renames ${count} of ${name}, such as ${examples}. Code that uses them will break; --exports internal keeps them.`;
      return diagnose(this.job.settings, 'public-name', message) ?? [];
    });
  }
}
