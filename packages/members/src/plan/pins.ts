import type { MemberJob } from '../model';
import type { Findings, Pin } from '../survey/findings';
import type { Member } from './members';
import { PROTOCOLS } from './protocols';

/** A pin that the user asked for needs no report, unless the name is unsafe. */
export function usersPinOf(
  { name, spelling, declarations }: Member,
  { settings }: MemberJob,
): Pin | undefined {
  if (settings.keep?.(name) || settings.keep?.(spelling.text)) return { why: "the 'keep' option pins it" };
  for (const site of declarations) {
    const { directives, kind, scope } = site.declaration;
    if (directives.includes('keep')) return { why: "an 'alphaname: keep' comment pins it", place: site };
    if (settings.keep?.(`${scope}.${name}`) && !settings.keep(scope))
      return { why: "the 'keep' option pins it" };
    if (kind === 'method' && settings.keepNames?.(name))
      return { why: "it gives a method its .name, which 'keepNames' pins" };
  }
  return undefined;
}

/** The repository is searched last, and once, for the names that nothing else pins. */
export function pinsOf(
  members: readonly Member[],
  findings: Findings,
  job: MemberJob,
): Map<Member, Pin | undefined> {
  const pins = new Map(
    members.map((member) => [member, usersPinOf(member, job) ?? pinOf(member, findings, job)]),
  );
  const free = members.filter((member) => !pins.get(member) && !member.isPrivate);
  const mentions = job.world.mentionsOf(new Set(free.map(({ name }) => name)));
  for (const member of free) {
    const place = mentions.get(member.name);
    if (place) pins.set(member, { why: 'a file that this run does not rewrite has its name', place });
  }
  return pins;
}

function pinOf(member: Member, findings: Findings, { world }: MemberJob): Pin | undefined {
  const { name, spelling, sites } = member;
  for (const [path, place] of new Map(sites.map((site) => [site.path, site]))) {
    const why = world.whyKept(path, spelling.text);
    if (why) return { why, place };
  }
  if (member.isPrivate) return spelling.pin;
  if (PROTOCOLS.has(name)) return { why: 'the engine or the host looks for a member of this name' };
  if (spelling.pin) return spelling.pin;
  for (const { pattern, place } of findings.templates.values())
    if (pattern.test(name)) return { why: 'a key like it is built from pieces', place };
  return undefined;
}
