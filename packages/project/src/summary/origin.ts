import { isCall, isMember, type Node, propertyNameOf } from '@alphaname/scopes/internal';
import type { Origin, ValueId } from './model';
import { assignedValueOf } from './syntax';
import type { Tracer } from './tracer';

/** Bounds the work for each export, where thousands are made one from another. */
const MOST_PARTS = 64;

/** What an expression calls, passes or gives, through the module's variables too. */
export function originOf(expression: Node, tracer: Tracer): Origin | undefined {
  const { definitions, destructured, parents } = tracer.survey;
  const imports: ValueId[] = [];
  const keys: string[] = [];
  const parts = new Set([expression]);
  for (const part of parts) {
    const node = assignedValueOf(part);
    const binding = tracer.variables.at(node);
    const pattern = binding && destructured.get(binding.node);
    const key = pattern
      ? pattern.key.name
      : parents.get(node)?.callee === node
        ? undefined
        : propertyNameOf(node);
    if (key !== undefined) keys.push(key);

    const id = binding ? tracer.held.get(binding)?.id : tracer.origins.get(node);
    if (id !== undefined) imports.push(id);
    else if (parts.size < MOST_PARTS)
      for (const next of binding ? [pattern?.value ?? definitions.get(binding.node)] : operandsOf(node))
        if (next) parts.add(next);
  }
  return imports.length + keys.length > 0 ? { imports, keys } : undefined;
}

function operandsOf(node: Node): readonly (Node | null | undefined)[] {
  if (isCall(node)) return [node.callee, ...node.arguments];
  if (isMember(node)) return [node.object];
  if (node.type === 'LogicalExpression') return [node.left, node.right];
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : [];
}
