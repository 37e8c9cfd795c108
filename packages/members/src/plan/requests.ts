// The names that the user asks for: `Cart.total=sum`, a place, or `// alphaname: python=sum`.
import { AlphanameError, type Location } from '@alphaname/core';
import { append, directedNames, directedRequest, type Settings } from '@alphaname/scopes/internal';
import type { Findings, Site } from '../survey/findings';
import type { Member } from './members';
import type { Output } from './output';

/** Parts off the family of each member that a request names. */
export function applyRequests(
  members: readonly Member[],
  settings: Settings,
  findings: Findings,
  output: Output,
): Member[] {
  const byMember = new Map<string, { key: string; owner: string; name: string }[]>();
  for (const [key, name] of settings.requested.byName) {
    const [, owner, member] = /^(.+)\.#?([^.]+)$/.exec(key) ?? [];
    if (member) append(byMember, member, { key, owner: owner!.replace(/\.prototype$/, ''), name });
  }

  return members.flatMap((member) => {
    const requests = new Map<string, Site[]>();
    const match = (site: Site, name: string, key?: string): void => {
      append(requests, name, site);
      if (key) output.of(site.path).matchedRequests.push(key);
    };
    for (const site of member.declarations) {
      const { scope, directives } = site.declaration;
      for (const { key, owner, name } of byMember.get(member.name) ?? [])
        if (scope === owner || scope.endsWith(`.${owner}`)) match(site, name, key);
      const locate = (): Location => output.locate(site);
      const directed = directedRequest(directedNames(directives), settings.rules, member.name, locate);
      if (directed) match(site, directed);
    }
    for (const { key, file, line, column, name } of settings.requested.byPlace) {
      for (const site of member.sites) {
        // The place of a shorthand is that of its variable.
        if (site.shorthand === 'key' || (file !== undefined && output.nameOf(site.path) !== file)) continue;
        const start = output.locate(site);
        const isHere =
          start.line === line &&
          column >= start.column - +member.isPrivate &&
          column < start.column + site.end - site.start;
        if (isHere) match(site, name, key);
      }
    }
    return partRequested(member, requests, findings, output);
  });
}

function partRequested(
  member: Member,
  requests: ReadonlyMap<string, Site[]>,
  findings: Findings,
  output: Output,
): Member[] {
  const parts: Member[] = [];
  let rest: Member | undefined = member;
  for (const [name, sites] of requests) {
    const rival = parts.find((part) => sites.some((site) => part.sites.includes(site)));
    if (rival) {
      const message = `Cannot rename '${member.name}' to both '${rival.request}' and '${name}': the two are one member.`;
      throw new AlphanameError('options', message, { location: output.locate(sites[0]!) });
    }
    const [part, others]: [Member, Member | undefined] = rest!.part(sites, findings);
    part.request = name;
    parts.push(part);
    rest = others;
  }
  return rest ? [rest, ...parts] : parts;
}
