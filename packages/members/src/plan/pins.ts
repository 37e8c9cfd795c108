import type { MemberJob } from '../model';
import type { Findings, Pin } from '../survey/findings';
import type { Member } from './members';
import { PROTOCOLS } from './protocols';

/** A pin that the user asked for needs no report, unless the name is unsafe. */
export function usersPinOf(
  { name, spelling, declarations }: Member,
  { settings }: MemberJob,
): Pin | undefined {
  if (settings.keep?.(name) || settings.keep?.(spelling.text)) return { reason: 'keep' };
  for (const site of declarations) {
    const { directives, kind, scope } = site.declaration;
    if (directives.includes('keep')) return { reason: 'keep-comment', place: site };
    if (settings.keep?.(`${scope}.${name}`) && !settings.keep(scope)) return { reason: 'keep' };
    if (kind === 'method' && settings.keepNames?.(name)) return { reason: 'keep-names' };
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
    if (place) pins.set(member, { reason: 'mentioned', place });
  }
  return pins;
}

function pinOf(member: Member, findings: Findings, { world }: MemberJob): Pin | undefined {
  const { name, spelling, sites } = member;
  for (const [path, place] of new Map(sites.map((site) => [site.path, site]))) {
    const why = world.whyKept(path, spelling.text);
    if (why) return { reason: 'convention', subject: why, place };
  }
  if (member.isPrivate) return spelling.pin;
  if (PROTOCOLS.has(name)) return { reason: 'protocol' };
  if (spelling.pin) return spelling.pin;
  for (const { pattern, place } of findings.templates.values())
    if (pattern.test(name)) return { reason: 'template', place };
  return undefined;
}
