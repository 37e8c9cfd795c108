import { ruleOn, type Ruling } from '@alphaname/scopes/internal';
import type { MemberJob } from '../model';
import type { Findings, MemberPin } from '../survey/findings';
import type { Member } from './members';
import type { Output } from './output';
import { PROTOCOLS } from './protocols';

/** The repository is searched last, and once, for the names that nothing else pins. */
export function rulingsOn(
  members: readonly Member[],
  findings: Findings,
  job: MemberJob,
  output: Output,
): Map<Member, Ruling> {
  const rule = (member: Member, pins: readonly (MemberPin | undefined)[]): Ruling => {
    const located = pins.map((pin) =>
      pin?.place && !pin.location ? { ...pin, location: output.locate(pin.place) } : pin,
    );
    return ruleOn(located, isNamedBy(job.settings.force, member));
  };
  const rulings = new Map(members.map((member) => [member, rule(member, pinsOf(member, findings, job))]));
  const free = members.filter((member) => !rulings.get(member)!.pin && !member.isPrivate);
  const mentions = job.world.mentionsOf(new Set(free.map(({ name }) => name)));
  for (const member of free) {
    const location = mentions.get(member.name);
    if (location)
      rulings.set(member, rule(member, [rulings.get(member)!.overruled, { cause: 'mentioned', location }]));
  }
  return rulings;
}

/** `Cart.total` names one member, but `Cart` and `Cart*` name none. */
function isNamedBy(patterns: ((name: string) => boolean) | undefined, member: Member): boolean {
  if (!patterns) return false;
  const { name, spelling, declarations } = member;
  if (patterns(name) || patterns(spelling.text)) return true;
  return declarations.some(({ declaration: { scope } }) => patterns(`${scope}.${name}`) && !patterns(scope));
}

export function pinsOf(
  member: Member,
  findings: Findings,
  { settings, world }: MemberJob,
): (MemberPin | undefined)[] {
  const { name, spelling, sites, declarations } = member;
  if (isNamedBy(settings.keep, member)) return [{ cause: 'keep' }];
  const pins: (MemberPin | undefined)[] = [];
  for (const place of declarations) {
    const { directives, kind, holdsClass } = place.declaration;
    if (directives.includes('keep')) pins.push({ cause: 'keep-comment', place });
    const isNamedByIt = kind === 'method' || (holdsClass && spelling.namespacesAround.size > 0);
    if (isNamedByIt && settings.keepNames?.(name))
      pins.push({ cause: 'keep-names', detail: "it gives a function its .name, which 'keepNames' pins" });
  }
  for (const [path, place] of new Map(sites.map((site) => [site.path, site]))) {
    const pin = world.pinInFile(path, spelling.text);
    if (pin) pins.push({ ...pin, place });
  }
  for (const { path, start } of sites) pins.push(world.exportAt(path, start)?.pin);
  if (member.isPrivate) return [...pins, ...spelling.pins.values()];
  if (PROTOCOLS.has(name)) pins.push({ cause: 'protocol' });
  const place = findings.templates.thatBuilds(name);
  return [...pins, ...spelling.pins.values(), place && { cause: 'template', place }, oneSidedPin(member)];
}

/**
 * A key that is only written or only read has its other half outside, as the options in a tool's config do. So has a
 * method that is never called. For a public member that is no news, and has its own warning.
 */
function oneSidedPin({ spelling, declarations: [place] }: Member): MemberPin | undefined {
  if ((spelling.isRead && spelling.isWritten) || spelling.publicIn.size > 0) return undefined;
  return { cause: spelling.isRead ? 'only-read' : 'only-written', place };
}
