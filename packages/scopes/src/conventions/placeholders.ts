// A macro sees the text of its template. To Lingui, t`Sent by ${from}` is the message "Sent by {from}", so a new name
// for `from` would lose every translation.
import { unwrap } from '../resolve/dialect';
import type { Binding, Occurrence, Resolution } from '../resolve/model';
import type { Node } from '../resolve/node';
import { isCall } from '../resolve/syntax';
import { Origins } from './origins';
import { parentOf } from './syntax';

/** What may lie between a placeholder and its macro, as in `plural(n, { one: `${a}` })` and `<T><b>{a}</b></T>`. */
const MESSAGE_PART =
  /^(TemplateLiteral|ObjectExpression|(Object)?Property|JSX\w+|\w+TemplateExpression|CallExpression)$/;

/** By the rule of babel-plugin-macros, which other compilers follow. */
export const isMacro = (specifier: string): boolean => /[./]macro(\.c?js)?$/.test(specifier);

/**
 * The variables that stand directly in a template of one of the modules, each with that template.
 * `inPaths`: the `a` of `${a.b}` counts too.
 */
export function* placeholders(
  resolution: Resolution,
  isSource: (specifier: string) => boolean,
  inPaths: boolean,
): Generator<[Binding, Node]> {
  const macros = new Origins(resolution, isSource);

  function macroAround({ node: name, scope, form }: Occurrence): Node | undefined {
    if (form !== 'plain') return undefined;
    const isMacroUse = (node: Node): boolean =>
      Boolean(node.callee ?? node.tag ?? node.openingElement) && macros.gives({ node, scope });
    let node = parentOf(resolution, name);
    while (inPaths && node?.property) node = parentOf(resolution, node);
    const call = node && callTaking(name, node, resolution);
    if (call) return isMacroUse(call) ? call : undefined;
    if (node?.type !== 'TemplateLiteral' && node?.type !== 'JSXExpressionContainer') return undefined;
    // The attribute of `<Plural value={count}>` is a placeholder, but not that of `<T><a href={url} /></T>`.
    for (let isAttribute = false; node && MESSAGE_PART.test(node.type); node = parentOf(resolution, node)) {
      if (isMacroUse(node)) return node;
      if (isAttribute && node.type === 'JSXElement') break;
      isAttribute ||= node.type === 'JSXAttribute';
    }
    return undefined;
  }

  for (const binding of resolution.bindings) {
    const macro = binding.occurrences.map(macroAround).find(Boolean);
    if (macro) yield [binding, macro];
  }
}

/** Both variables of `select(gender, { other: label })` are placeholders. */
function callTaking(name: Node, parent: Node, resolution: Resolution): Node | undefined {
  const isOption = parent.key !== undefined;
  const argument = isOption ? parentOf(resolution, parent)! : name;
  const call = parentOf(resolution, argument);
  if (!isCall(call) || call.arguments.length < 2) return undefined;
  return unwrap(call.arguments[isOption ? 1 : 0]!) === argument ? call : undefined;
}
