import { statementsOf, spellingOf } from '../dialect';
import { type Binding, Meaning, type Scope, Use } from '../model';
import type { Node } from '../node';
import { openScope } from '../scope-tree';
import { addOccurrence, skip, type Visitors, type Walker } from '../walker';
import { hasRuntimeValue } from './namespaces';
import { repeats } from './patterns';
import { referToEntity } from './types';

export const moduleVisitors: Visitors = {
  // One file cannot tell whether an import is a value, a type or a namespace, so it stands for all three.
  ImportDeclaration(walker, node, scope) {
    for (const specifier of node.specifiers) {
      const { local } = specifier;
      const form = specifier.type === 'ImportSpecifier' ? 'import' : 'plain';
      const binding = walker.declare(
        'import',
        addOccurrence(local, local.name, scope, Meaning.Any, Use.Declare, form, specifier),
        scope,
      );
      if (repeats(local.name, specifier.imported)) binding.uses |= Use.RepeatKey;
    }
  },

  TSImportEqualsDeclaration(walker, node, scope) {
    const binding = walker.declareName('import', node.id!, scope, Meaning.Any);
    referToEntity(walker, node.moduleReference, scope, Meaning.Namespace);
    if (node.isExport) noteExport(walker, node, node, scope, [binding]);
  },

  ExportNamedDeclaration(walker, node, scope) {
    const { declaration } = node;
    if (declaration) {
      const declared = walker.declaredBy(scope, () => walker.visitAs(declaration.type, declaration, scope));
      return noteExport(walker, node, declaration, scope, declared);
    }
    for (const specifier of node.specifiers) {
      walker.findings.exportedNames.push({ name: spellingOf(specifier.exported)!, node: specifier.exported });
      if (!node.source) walker.refer(specifier.local, scope, Meaning.Any, Use.Read, 'export', specifier);
    }
  },

  ExportAllDeclaration(walker, node) {
    if (node.exported)
      walker.findings.exportedNames.push({ name: spellingOf(node.exported)!, node: node.exported });
  },

  ExportDefaultDeclaration: (walker, node, scope) => visitExported(walker, node.declaration!, scope),
  TSExportAssignment: (walker, node, scope) => visitExported(walker, node.expression, scope),
  TSNamespaceExportDeclaration: skip,

  // Babel's `module { ... }`: like a namespace, it keeps the names that it exports.
  ModuleExpression(walker, node, outer) {
    const scope = openScope('namespace', node.body, outer);
    scope.strict = true;
    walker.findings.memberBlocks.set(scope, { scope, owner: `module ${scope.id}`, exported: new Set() });
    walker.visitAll(statementsOf(node.body), scope);
  },
};

/** An exported identifier takes every meaning of its name with it. */
function visitExported(walker: Walker, exported: Node, scope: Scope): void {
  if (exported.type === 'Identifier') walker.refer(exported, scope, Meaning.Any, Use.Read);
  else if (isDottedName(exported)) referToEntity(walker, exported, scope, Meaning.Any, Meaning.Any);
  else walker.visit(exported, scope);
}

function isDottedName(node: Node): boolean {
  while (node.type === 'MemberExpression' && !node.computed) node = node.object;
  return node.type === 'Identifier';
}

function noteExport(
  walker: Walker,
  statement: Node,
  declaration: Node,
  scope: Scope,
  bindings: Binding[],
): void {
  const { memberBlocks, exportedDeclarations } = walker.findings;
  const namespace = memberBlocks.get(scope);
  if (namespace) for (const binding of bindings) namespace.exported.add(binding);
  else exportedDeclarations.push({ statement, bindings, typeOnly: !hasRuntimeValue(declaration) });
}
