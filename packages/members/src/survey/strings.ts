// A string that spells a member may be meant as its key, by a way that no type shows. So it pins.
import { ts } from '../typescript';
import { namesInTemplate } from '../templates';
import type { Evidence, Recorder } from './recorder';

const WORD = /[$_\p{ID_Start}][$\p{ID_Continue}]*/gu;
/** `a.b[0].c`, as libraries take a path into an object. */
const PATH = /^[$\p{ID_Continue}.[\]*]+$/u;
/** The keys of JSON. */
const QUOTED_KEY = /(?<=")[$\p{ID_Continue}]+(?="\s*:)/gu;
/** What a template engine fills in: `{{ a.b }}`, `{a}`, `<%= a %>`, `%(a)s`. */
const PLACEHOLDER = /\{\{[^{}]*\}\}|\{[$\w.]+\}|<%[^]*?%>|%\(\w+\)/g;

export function pinWordsIn(text: string, recorder: Recorder, cause: Evidence): void {
  for (const word of text.match(WORD) ?? []) recorder.pin(word, cause);
}

export function visitString(node: ts.LiteralLikeNode, recorder: Recorder): void {
  const { text, parent } = node;
  if (recorder.keyStrings.has(node) || isSpecifier(node) || isTitle(node)) return;
  // The value of `Red = 'Red'` stays, and is no key.
  if (ts.isEnumMember(parent) && parent.name.getText() === text) return;
  const cause = { cause: 'string', node } as const;
  // Angular's templates, for one.
  if (ts.findAncestor(node, ts.isDecorator)) {
    for (const name of namesInTemplate(text).keys()) recorder.pin(name, { cause: 'decorator', node });
    return;
  }
  const isWhole = ts.isStringLiteralLike(node);
  if (isWhole && PATH.test(text)) return pinWordsIn(text, recorder, cause);
  for (const key of text.match(QUOTED_KEY) ?? []) recorder.pin(key, cause);
  for (const placeholder of text.match(PLACEHOLDER) ?? []) pinWordsIn(placeholder, recorder, cause);
}

export function visitTemplate(node: ts.Node, recorder: Recorder): void {
  const ends = templateOf(node);
  if (ends) recorder.findings.templates.add(...ends, recorder.placeOf(node));
}

/** `` `get${name}` `` and `name + 'Changed'` may build the key of any member that starts or ends so. */
export function templateOf(node: ts.Node): [head: string, tail: string] | undefined {
  const [head, tail] = endsOf(node);
  return /^[$\w]*$/.test(head + tail) && (head.length > 1 || /^[A-Z_$]/.test(tail))
    ? [head, tail]
    : undefined;
}

function endsOf(node: ts.Node): [head: string, tail: string] {
  if (ts.isTemplateExpression(node) || ts.isTemplateLiteralTypeNode(node))
    return [node.head.text, node.templateSpans.at(-1)!.literal.text];
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return ['', ''];
  const textOf = (side: ts.Node): string => (ts.isStringLiteralLike(side) ? side.text : '');
  return [textOf(node.left), textOf(node.right)];
}

function isSpecifier({ parent }: ts.Node): boolean {
  return (
    ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent)
  );
}

/** `describe('getValue', ...)` */
function isTitle(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return false;
  return /^(describe|it|test|suite|context|bench)(\.(only|skip|todo))?$/.test(parent.expression.getText());
}
