import {
  enumMembersOf,
  exportedDeclarationOf,
  isGlobalAugmentation,
  namespaceParts,
  spellingOf,
  statementsOf,
} from '../dialect';
import type { MemberBlock } from '../findings';
import { type Binding, Meaning, pin, type Scope, Use } from '../model';
import type { Node } from '../node';
import { openScope } from '../scope-tree';
import { addOccurrence, type Visitors, type Walker } from '../walker';

export const namespaceVisitors: Visitors = {
  TSEnumDeclaration(walker, node, outer) {
    const owner = walker.declareName('enum', node.id!, outer, Meaning.Any);
    const { scope, exported } = openMemberBlock(walker, 'enum', node, outer, owner);
    for (const { id, initializer } of enumMembersOf(node)) {
      // `enum E { 'a' = 1, b = a }`: a quoted member is in scope too.
      const name = spellingOf(id!);
      if (name !== undefined) {
        exported.add(
          walker.declare('enum-member', addOccurrence(id!, name, scope, Meaning.Value, Use.Declare), scope),
        );
      }
      walker.visit(initializer, scope);
    }
  },

  TSModuleDeclaration(walker, node, outer) {
    const { names, block } = namespaceParts(node);
    const external = isGlobalAugmentation(node) || names[0]!.type !== 'Identifier';
    const meanings = Meaning.Namespace | (hasRuntimeValue(node) ? Meaning.Value : 0);
    let innermost: MemberBlock | undefined;
    for (const id of names) {
      const scope = innermost?.scope ?? outer;
      const owner = external
        ? `${id.type} ${spellingOf(id)}`
        : walker.declareName('namespace', id, scope, meanings);
      // In `namespace a.b`, `a` exports `b`.
      if (typeof owner !== 'string') innermost?.exported.add(owner);
      innermost = openMemberBlock(walker, 'namespace', node, scope, owner);
    }
    if (block) walker.visitAll(statementsOf(block), innermost!.scope);
  },
};

function openMemberBlock(
  walker: Walker,
  kind: 'enum' | 'namespace',
  node: Node,
  outer: Scope,
  owner: Binding | string,
): MemberBlock {
  const scope = openScope(kind, node, outer);
  scope.ambient ||= node.declare === true || typeof owner === 'string';
  if (typeof owner !== 'string') {
    scope.name = owner.name;
    if (node.declare) pin(owner, 'ambient');
  }
  const block: MemberBlock = { scope, owner, exported: new Set() };
  walker.findings.memberBlocks.set(scope, block);
  return block;
}

/** False for a type, and for a namespace that holds only types: that one hides no value of its name. */
export function hasRuntimeValue(declaration: Node): boolean {
  const pending = [declaration];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    const exported = exportedDeclarationOf(statement);
    const node = exported ?? statement;
    switch (node.type) {
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'InterfaceDeclaration':
      case 'TypeAlias':
      case 'OpaqueType':
        break;
      case 'TSImportEqualsDeclaration':
        if ((exported || node === declaration) && node.importKind !== 'type') return true;
        break;
      case 'TSModuleDeclaration': {
        const { block } = namespaceParts(node);
        if (block) for (const inner of statementsOf(block)) pending.push(inner);
        break;
      }
      default:
        return true;
    }
  }
  return false;
}
