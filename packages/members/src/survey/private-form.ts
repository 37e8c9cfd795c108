// How one site of a member is written once that member is a `#private` one.
import { ts } from '../typescript';
import { NAME, type PrivateForm, type Template } from './looks';
import type { Name } from './syntax';

const { SyntaxKind } = ts;

const ACCESS = new Set([SyntaxKind.PrivateKeyword, SyntaxKind.ProtectedKeyword, SyntaxKind.PublicKeyword]);
const IMPOSSIBLE = new Set([
  SyntaxKind.AbstractKeyword,
  SyntaxKind.DeclareKeyword,
  SyntaxKind.OverrideKeyword,
  SyntaxKind.Decorator,
]);

export function privateFormOf(name: Name, isDeclaration: boolean): PrivateForm {
  const { parent } = name;
  const classes: ts.ClassLikeDeclaration[] = [];
  for (let node: ts.Node | undefined = parent; node; node = node.parent)
    if (ts.isClassLike(node)) classes.push(node);
  const around = ts.findAncestor(parent.parent, (node) => ts.isFunctionLike(node) || ts.isClassElement(node));
  const first = classes[0]?.members[0];
  return {
    classes: classes.map(({ pos }) => pos),
    edits: editsAt(name, isDeclaration),
    field:
      first && ts.isPropertyAccessExpression(parent) && isDeclaration ? before(first, `${NAME};`) : undefined,
    isEarly: around !== undefined && ts.isPropertyDeclaration(around),
    isParameter: isDeclaration && ts.isParameter(parent),
  };
}

function editsAt(name: Name, isDeclaration: boolean): Template[] | undefined {
  const { parent } = name;
  const renamed = { start: name.getStart(), end: name.end, text: NAME };
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return parent.expression.kind === SyntaxKind.SuperKeyword ? undefined : [renamed];
  if (ts.isElementAccessExpression(parent) && !parent.questionDotToken && ts.isStringLiteralLike(name))
    return [{ start: parent.expression.end, end: parent.end, text: `.${NAME}` }];
  // The parameter of a parameter property keeps its name.
  if (!isDeclaration) return ts.isIdentifier(name) && !isKeyOrType(name) ? [] : undefined;

  const modifiers = (ts.canHaveModifiers(parent) && parent.modifiers) || [];
  if (modifiers.some(({ kind }) => IMPOSSIBLE.has(kind))) return undefined;
  if (ts.isParameter(parent)) return fromParameter(parent, name);
  if (!ts.isClassLike(parent.parent)) return undefined;
  const removals = modifiers.flatMap((modifier, at) =>
    ACCESS.has(modifier.kind)
      ? {
          start: modifier.getStart(),
          end: (modifiers[at + 1] ?? parent.getChildren()[1]!).getStart(),
          text: '',
        }
      : [],
  );
  return [...removals, renamed];
}

/** `constructor(private a: A) {}` becomes `#a: A; constructor(a: A) { this.#a = a; }`. */
function fromParameter(parameter: ts.ParameterDeclaration, name: Name): Template[] | undefined {
  const { body } = parameter.parent as ts.ConstructorDeclaration;
  if (!body) return undefined;
  const isReadonly = ts.getCombinedModifierFlags(parameter) & ts.ModifierFlags.Readonly;
  const type = parameter.type ? `${parameter.questionToken ? '?' : ''}: ${parameter.type.getText()}` : '';
  const superCall = body.statements.findIndex((statement) => /^super\s*\(/.test(statement.getText()));
  const next = body.statements[superCall + 1];
  const assignment = `this.${NAME} = ${name.text};`;
  const end = body.statements.at(-1)?.end ?? body.getStart() + 1;
  const isUnended = superCall >= 0 && !body.statements[superCall]!.getText().endsWith(';');
  const overloaded = (parameter.parent.parent as ts.ClassLikeDeclaration).members.find(
    ts.isConstructorDeclaration,
  )!;
  return [
    before(overloaded, `${isReadonly ? 'readonly ' : ''}${NAME}${type};`),
    { start: parameter.getStart(), end: name.getStart(), text: '' },
    next
      ? before(next, assignment)
      : { start: end, end, text: `${isUnended ? ';' : ''} ${assignment}${superCall < 0 ? ' ' : ''}` },
  ];
}

/** On a line of its own if the node has one, and ahead of the node's comments. */
function before(node: ts.Node, code: string): Template {
  const start = node.getStart(undefined, true);
  const gap = /(\r?\n[ \t]*)?$/.exec(node.getSourceFile().text.slice(node.pos, start))![0];
  return { start, end: start, text: code + (gap || ' ') };
}

function isKeyOrType(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return (parent.propertyName ?? parent.name) === name;
  return (
    ts.isQualifiedName(parent) ||
    ts.isJsxAttribute(parent) ||
    (ts.isPropertyAssignment(parent) && parent.name === name)
  );
}
