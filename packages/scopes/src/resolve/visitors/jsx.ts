import { isHostTag } from '../../host-tag';
import { jsxNameOf, typeArgumentsOf } from '../dialect';
import { Meaning, type Scope, Use } from '../model';
import type { Node } from '../node';
import { addOccurrence, skip, type Visitors, type Walker } from '../walker';

export const jsxVisitors: Visitors = {
  JSXElement(walker, node, scope) {
    const { openingElement, closingElement } = node;
    referToFactories(walker, walker.jsxFactories.element, node, scope);
    visitTag(walker, jsxNameOf(openingElement), scope);
    walker.visit(typeArgumentsOf(openingElement), scope);
    walker.visitAll(openingElement.attributes, scope);
    walker.visitAll(node.children, scope);
    if (closingElement) visitTag(walker, jsxNameOf(closingElement), scope);
  },

  JSXFragment(walker, node, scope) {
    referToFactories(walker, walker.jsxFactories.fragment, node, scope);
    walker.visitAll(node.children, scope);
  },

  JSXAttribute(walker, node, scope) {
    const name = jsxNameOf(node);
    // Solid compiles `use:a` to a call of `a`.
    if (name.namespace?.name === 'use') {
      const id = jsxNameOf(name);
      if (!id.name.includes('-'))
        walker.findings.jsxDirectives.push(addOccurrence(id, id.name, scope, Meaning.Value, Use.Read));
    }
    walker.visit(node.value, scope);
  },

  JSXExpressionContainer: (walker, node, scope) => walker.visit(node.expression, scope),
  JSXText: skip,
};

function visitTag(walker: Walker, tag: Node, scope: Scope): void {
  let first = tag;
  while (first.type === 'JSXMemberExpression') first = first.object;
  if (first.type !== 'JSXIdentifier' || first.name === 'this') return;
  if (first !== tag) walker.refer(first, scope, Meaning.Value, Use.Read);
  else if (!isHostTag(tag.name)) walker.refer(tag, scope, Meaning.Value, Use.Read | Use.Render, 'jsx-tag');
}

function referToFactories(walker: Walker, factories: readonly string[], element: Node, scope: Scope): void {
  walker.findings.hasJsx = true;
  for (const name of factories) addOccurrence(element, name, scope, Meaning.Value, Use.Read, 'implicit');
  // TypeScript looks up the types of elements in a namespace of this name.
  addOccurrence(element, 'JSX', scope, Meaning.Namespace, Use.Read, 'implicit');
}
