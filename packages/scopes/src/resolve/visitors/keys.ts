import { functionOf } from '../dialect';
import type { Scope } from '../model';
import type { Node } from '../node';
import type { Walker } from '../walker';

/** Visits the key of a member of an object, a class or a type, and gives its name if it is a plain one. */
export function visitKey(walker: Walker, member: Node, scope: Scope): string | undefined {
  const { key, kind } = member;
  if (kind === 'get' || kind === 'set') walker.findings.accessors.add(functionOf(member));
  if (member.computed) {
    walker.visit(key, scope);
  } else if (key.type === 'Identifier') {
    walker.findings.memberNames.push({ name: key.name, node: key, isMethod: kind === 'method' });
    return key.name;
  }
  return undefined;
}

/** JavaScript also declares members, and CommonJS its exports, by assigning to them. */
export function noteAssignedMember({ findings }: Walker, { object, property, computed }: Node): void {
  if (computed || property.type !== 'Identifier' || findings.assignedNames.has(property.name)) return;
  const isMember = object.type === 'MemberExpression' && !object.computed;
  const owner = isMember ? object.property.name : object.name;
  const isExport = owner === 'exports' && (!isMember || object.object.name === 'module');
  if (isExport || owner === 'prototype' || object.type === 'ThisExpression') {
    findings.assignedNames.set(property.name, { node: property, isExport });
  }
}
