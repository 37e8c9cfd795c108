// What an earlier run called the members. A member is matched by any of its declarations.
import type { Settings } from '@alphaname/scopes/internal';
import type { Member } from './members';

export function previousNames(
  members: readonly Member[],
  { previous }: Settings,
  nameOf: (path: string) => string,
): Map<Member, string> {
  const names = new Map<Member, string>();
  if (!previous) return names;
  const present = new Set(members.map(({ spelling }) => spelling.text));
  for (const member of members.filter(({ request }) => !request)) {
    const { text } = member.spelling;
    for (const { path, declaration } of member.declarations) {
      const [rename] = previous.find(nameOf(path), declaration.scope, declaration.kind, text);
      if (!rename) continue;
      // After `--write` with def → def_ and def_ → def__, this `def_` is the old `def`.
      const isRenamed =
        present.has(rename.to) &&
        previous
          .inFile(nameOf(path))
          .some(({ scope, from, to }) => scope === rename.scope && to === text && !present.has(from));
      if (!isRenamed) names.set(member, rename.to.replace('#', ''));
      break;
    }
  }
  return names;
}
