import { directiveWords, type MemberKind } from '@alphaname/scopes/internal';
import { ts } from '../typescript';
import type { Declaration } from './findings';
import { type Access, isAccess } from './syntax';

export function describe(
  node: ts.Node,
  name: ts.MemberName | ts.StringLiteralLike,
  checker: ts.TypeChecker,
  owner: string,
): Declaration {
  const kind = kindOf(node);
  return {
    kind,
    scope: scopeOf(node),
    isStatic: ts.isClassElement(node) && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) !== 0,
    holdsClass:
      namesType(node) || (kind === 'property' && /^\p{Lu}/u.test(name.text) && holdsClass(name, checker)),
    owner,
    isInClass: ts.isClassLike(ownerOf(node)),
    directives: directivesOn(
      isAccess(node) ? node.parent : ts.isVariableDeclaration(node) ? node.parent.parent : node,
    ),
  };
}

/** A declaration writes its member if it gives it a value. A setter takes one. */
export function accessOfDeclaration(node: ts.Node): Access | undefined {
  if (ts.isSetAccessor(node)) return 'read';
  // A type has no other half.
  if (ts.isModuleDeclaration(node) || (namesType(node) && !ts.isClassDeclaration(node))) return 'update';
  if (ts.isPropertyDeclaration(node)) return node.initializer && 'write';
  if (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) return node.body && 'write';
  return ts.isTypeElement(node) || ts.isJSDocPropertyLikeTag(node) ? undefined : 'write';
}

export function ownerOf(member: ts.Node): ts.Node {
  const isAssigned = isAccess(member) && member.expression.kind === ts.SyntaxKind.ThisKeyword;
  if (ts.isVariableDeclaration(member)) return member.parent.parent.parent;
  return ((isAssigned || ts.isParameter(member)) && ts.findAncestor(member, ts.isClassLike)) || member.parent;
}

function kindOf(node: ts.Node): MemberKind {
  if (ts.isEnumMember(node)) return 'enum-member';
  if (ts.isAccessor(node)) return 'accessor';
  if (ts.isFunctionDeclaration(node) && !/^\p{Lu}/u.test(node.name!.text)) return 'method';
  return ts.isMethodDeclaration(node) || ts.isMethodSignature(node) ? 'method' : 'property';
}

/** As an export of a namespace may. */
function namesType(node: ts.Node): boolean {
  if (ts.isModuleDeclaration(node)) return /^\p{Lu}/u.test(node.name.text);
  return [
    ts.isClassDeclaration,
    ts.isEnumDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
  ].some((is) => is(node));
}

function holdsClass(name: ts.Node, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(name).getNonNullableType();
  return type.getConstructSignatures().length + type.getCallSignatures().length > 0;
}

/** The named things around a member, down to its class, its type, or the variable that holds its object. */
function scopeOf(member: ts.Node): string {
  const names: string[] = [];
  // `this.a = 1` and `Cart.prototype.a = 1` declare a member of the class, wherever they stand.
  let node = member.parent;
  if (isAccess(member)) {
    const holder = member.expression.getText().replace(/\.prototype$/, '');
    if (holder !== 'this') return holder;
    node = ownerOf(member);
  }
  for (; !ts.isSourceFile(node); node = node.parent) {
    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isMemberName(name) && !isAccess(node)) names.unshift(name.text);
  }
  return names.join('.') || '<top>';
}

/** A comment is about the member that it leads, or that it follows on the same line. */
function directivesOn(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const end = node.end + +/[,;]/.test(text[node.end] ?? '');
  const endsLine = (comment: ts.CommentRange): boolean =>
    /^[ \t]*(\r?\n|$)/.test(text.substr(comment.end, 80));
  const comments = [
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ...(ts.getTrailingCommentRanges(text, node.pos) ?? []).filter((comment) => !endsLine(comment)),
    ...(ts.getTrailingCommentRanges(text, end) ?? []).filter(endsLine),
    // `total() { // alphaname: keep`
    ...(ts.isFunctionLike(node) && 'body' in node && node.body
      ? (ts.getTrailingCommentRanges(text, node.body.getStart() + 1) ?? []).filter(endsLine)
      : []),
  ];
  return comments.flatMap(
    ({ pos, end }) => directiveWords(text.slice(pos + 2, end).replace(/\*\/$/, '')) ?? [],
  );
}
