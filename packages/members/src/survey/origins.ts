// Whose a declaration is. Only our own members can be renamed, and only code that we know can be trusted with them.
import type { SourceText } from '../model';
import type { Programs } from '../programs';
import { ts } from '../typescript';

const { SyntaxKind } = ts;

export type Origin =
  /** The run rewrites it, and sees its code. */
  | 'own'
  /** A library that treats values as its types say: what goes into an array comes out, and nothing else happens. */
  | 'trusted'
  /** It may do anything with a value that it has no type for. */
  | 'outside';

const TRUSTED = /\/lib\.(es|decorators)[\w.]*\.d\.ts$|\/node_modules\/(@types\/react|preact)\//;

export class Origins {
  readonly #files = new Map<ts.SourceFile, SourceText | undefined>();
  readonly #origins = new Map<ts.Node, Origin>();

  constructor(private readonly programs: Programs) {}

  fileOf(source: ts.SourceFile): SourceText | undefined {
    if (!this.#files.has(source)) this.#files.set(source, this.programs.fileAt(source.fileName));
    return this.#files.get(source);
  }

  of(declaration: ts.Node): Origin {
    let origin = this.#origins.get(declaration);
    if (origin) return origin;
    const source = declaration.getSourceFile();
    if (this.fileOf(source) && !source.isDeclarationFile) origin = isAmbient(declaration) ? 'outside' : 'own';
    else origin = TRUSTED.test(source.fileName) ? 'trusted' : 'outside';
    this.#origins.set(declaration, origin);
    return origin;
  }

  /** A type that nothing declares, such as a tuple, is the language's. */
  ofType(type: ts.Type): Origin {
    const declaration = type.getSymbol()?.declarations?.[0];
    return declaration ? this.of(declaration) : 'trusted';
  }

  /** Whether every declaration of a property is a member that the run rewrites. */
  isOwnMember({ declarations }: ts.Symbol): boolean {
    return Boolean(declarations?.length) && declarations!.every((one) => this.declaresOwnMember(one));
  }

  declaresOwnMember(node: ts.Node): boolean {
    return declaresMember(node) && this.of(node) === 'own' && !isCommonJsExport(node);
  }
}

/** `declare` on a field only keeps it from being initialised. */
function isAmbient(node: ts.Node): boolean {
  return Boolean(
    ts.findAncestor(
      node,
      (one) =>
        !ts.isPropertyDeclaration(one) &&
        ts.canHaveModifiers(one) &&
        (one.modifiers ?? []).some(({ kind }) => kind === SyntaxKind.DeclareKeyword),
    ),
  );
}

export function declaresMember(node: ts.Node): boolean {
  switch (node.kind) {
    case SyntaxKind.PropertyDeclaration:
    case SyntaxKind.PropertySignature:
    case SyntaxKind.MethodDeclaration:
    case SyntaxKind.MethodSignature:
    case SyntaxKind.GetAccessor:
    case SyntaxKind.SetAccessor:
    case SyntaxKind.PropertyAssignment:
    case SyntaxKind.ShorthandPropertyAssignment:
    case SyntaxKind.EnumMember:
    case SyntaxKind.JSDocPropertyTag:
    case SyntaxKind.JSDocParameterTag:
      return true;
    // JavaScript declares by assigning: `this.a = 1`.
    case SyntaxKind.BinaryExpression:
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
      return true;
    default:
      return ts.isParameterPropertyDeclaration(node, node.parent);
  }
}

/** `exports.a = 1` and `module.exports = { a }` declare exports, which are renamed as exports are. */
function isCommonJsExport(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node.parent) && !ts.isExpression(node)) {
    const { parent } = node.parent;
    return ts.isBinaryExpression(parent) && isExportsObject(parent.left);
  }
  const target = ts.isBinaryExpression(node) ? node.left : node;
  return isAccess(target) && isExportsObject(target.expression);
}

export function isExportsObject(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return node.text === 'exports';
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'exports' &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === 'module'
  );
}

export function isAccess(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}
