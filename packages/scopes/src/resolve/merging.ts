// TypeScript merges the declarations of one name, and that reaches into their scopes.
import type { Findings } from './findings';
import { type Binding, pin, type Scope } from './model';
import type { Declarations } from './scope-tree';

export function mergeDeclarations(declarations: Declarations, findings: Findings): void {
  const externalMembers = new Map<string, Map<string, Binding>>();
  const membersOf = (owner: Binding | string): Map<string, Binding> => {
    if (typeof owner !== 'string')
      return (owner.members ??= (owner.origin ?? owner).members ??= new Map<string, Binding>());
    if (!externalMembers.has(owner)) externalMembers.set(owner, new Map());
    return externalMembers.get(owner)!;
  };

  // Outer blocks come first, so a nested namespace knows its origin before its members are asked for.
  for (const { scope, owner, exported } of findings.memberBlocks.values()) {
    const members = membersOf(owner);
    // An ambient block exports all that it declares.
    for (const binding of scope.ambient ? scope.bindings : exported) {
      pin(binding, scope.kind === 'enum' ? 'enum-member' : 'namespace-export');
      binding.origin = members.get(binding.name);
      if (binding.origin) binding.origin.meanings |= binding.meanings;
      else members.set(binding.name, binding);
    }
  }

  for (const { scope, owner } of findings.memberBlocks.values()) {
    for (const member of membersOf(owner).values()) {
      if (member.scope !== scope && member.scope.kind === scope.kind)
        bringIntoScope(declarations, member, scope);
    }
  }

  pinMergedTypeParameters(findings);
}

/** Each block of a namespace or an enum sees what the others export. */
function bringIntoScope(declarations: Declarations, member: Binding, scope: Scope): void {
  const local = declarations.find(scope, member.name);
  const hidesMember = local && (member.meanings & ~local.meanings) === 0;
  if (hidesMember) return;
  const standIn = declarations.add(scope, member.kind, member.declarationRow);
  standIn.meanings |= member.meanings;
  standIn.pin ??= member.pin;
  standIn.certainPin ??= member.certainPin;
  if (!local) standIn.origin = member;
}

/** All declarations of a class or an interface must spell their type parameters alike, wherever they are. */
function pinMergedTypeParameters({ generics }: Findings): void {
  const counts = new Map<Binding, number>();
  const first = (owner: Binding): Binding => owner.origin ?? owner;
  for (const { owner } of generics) counts.set(first(owner), (counts.get(first(owner)) ?? 0) + 1);
  for (const { owner, scope } of generics) {
    if (counts.get(first(owner)) === 1 && owner.pin?.cause !== 'ambient') continue;
    for (const parameter of scope.bindings) pin(parameter, 'merged-type-parameter');
  }
}
