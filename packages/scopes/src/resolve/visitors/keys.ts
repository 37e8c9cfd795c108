import type { Scope } from '../model';
import type { Node } from '../node';
import type { Walker } from '../walker';

/** Visits the key of a member of an object, a class or a type, and gives its name if it is a plain one. */
export function visitKey(walker: Walker, member: Node, scope: Scope): string | undefined {
  const { key } = member;
  if (member.computed) {
    walker.visit(key, scope);
  } else if (key.type === 'Identifier') {
    walker.findings.memberNames.push(key);
    return key.name;
  }
  return undefined;
}
