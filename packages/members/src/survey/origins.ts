// Whose a declaration is. Only our own members can be renamed, and only code that we know can be trusted with them.
import { remembering } from '@alphaname/core/internal';
import { isLanguageLibrary, type Programs } from '../programs';
import { ts } from '../typescript';
import { isAccess, isExportsObject, requiredBy, uncast } from './syntax';

const { SyntaxKind } = ts;

export type Origin =
  /** The run rewrites it, and sees its code. */
  | 'own'
  /** The language, or React. What goes into an array or a state comes out, and nothing else happens to it. */
  | 'trusted'
  /** The browser, or Node.js. It uses only the keys that its types declare, unless it takes `any` or a `T`. */
  | 'host'
  /** It may do anything with what it is given. */
  | 'outside';

const TRUSTED = /\/lib\.(es|decorators)[\w.]*\.d\.ts$|\/node_modules\/(@types\/react|preact)\//;

export class Origins {
  constructor(
    private readonly programs: Programs,
    private readonly program: ts.Program,
    /** Whether what a namespace exports counts as a member. */
    private readonly takesNamespaces = false,
    /** A person's rename changes hand-written declarations too, unless they describe a package. */
    private readonly ownsDeclarations = false,
  ) {}

  readonly fileOf = remembering((source: ts.SourceFile) => this.programs.fileAt(source.fileName));

  readonly ofFile = remembering((source: ts.SourceFile): Origin => {
    const { fileName } = source;
    // TypeScript cannot read Flow's annotations, for one.
    if (this.fileOf(source) && (this.ownsDeclarations || !source.isDeclarationFile))
      return this.program.getSyntacticDiagnostics(source).length === 0 ? 'own' : 'outside';
    if (TRUSTED.test(fileName)) return 'trusted';
    return isLanguageLibrary(fileName) || fileName.includes('/@types/node/') ? 'host' : 'outside';
  });

  /** The checker makes up some declarations, as for a tag whose type is a string. They are in no file. */
  readonly of = remembering((declaration: ts.Node): Origin => {
    const source = declaration.getSourceFile() as ts.SourceFile | undefined;
    const origin = source ? this.ofFile(source) : 'outside';
    return origin === 'own' && (this.ownsDeclarations ? describesPackage : isAmbient)(declaration)
      ? 'outside'
      : origin;
  });

  /** A type that nothing declares, such as a tuple, is the language's. */
  ofType(type: ts.Type): Origin {
    const declaration = type.getSymbol()?.declarations?.[0];
    if (declaration) return this.of(declaration);
    return type.getSymbol()?.name === 'globalThis' ? 'host' : 'trusted';
  }

  /** Whether every declaration of a property is a member that the run rewrites. */
  readonly isOwnMember = remembering(
    ({ declarations = [] }: ts.Symbol): boolean =>
      declarations.length > 0 && declarations.every((one) => this.declaresOwnMember(one)),
  );

  declaresOwnMember(node: ts.Node): boolean {
    if (!declaresMember(node)) return this.isNamespaceExport(node);
    return this.of(node) === 'own' && !isCommonJsExport(node);
  }

  /** One of our own, with a name to itself: not `export const { a } = b`, nor `export import a = b`. */
  isNamespaceExport(node: ts.Node): boolean {
    if (!this.takesNamespaces || !node.parent || ts.isImportEqualsDeclaration(node)) return false;
    const { name } = node as ts.NamedDeclaration;
    if (!name || !ts.isIdentifier(name)) return false;
    const { parent } = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    // In `namespace a.b`, `a` exports `b`.
    const isExported =
      ts.isModuleDeclaration(parent) ||
      (ts.isModuleBlock(parent) &&
        ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export);
    return Boolean(isExported) && this.of(node) === 'own';
  }

  declarationOf(node: ts.Identifier): ts.Declaration | undefined {
    const checker = this.program.getTypeChecker();
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    let symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  }

  /**
   * Whether an expression or a pattern plainly holds what a package or the host made: `expect(a)`, or the `request` of
   * `app.get('/', (request) => {})`. This tells whose an untyped member is, even if the package is not installed.
   */
  isFromPackage(start: ts.Node): boolean {
    let node: ts.Node | undefined = start;
    for (let steps = 0; node && steps < MOST_STEPS; steps++) {
      const specifier = requiredBy(node);
      if (specifier !== undefined) return !specifier.startsWith('.');
      if (!ts.isIdentifier(node)) {
        node = sourceOf(node);
        continue;
      }
      const declaration = this.declarationOf(node);
      const origin = declaration ? this.of(declaration) : 'outside';
      if (origin !== 'own')
        return origin !== 'trusted' && !isExportsObject(node) && node.text !== 'arguments';
      node = declaration === node ? undefined : declaration;
    }
    return false;
  }
}

const MOST_STEPS = 50;

/** The node that this one has its value from. */
export function sourceOf(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    // `useRef<Api>()` and `useContext(Theme)` give back a value of ours.
    const isOurs =
      node.typeArguments ?? /(^|\.)use(Ref|State|Memo|Context|Reducer)$/.test(node.expression.getText());
    return isOurs ? undefined : node.expression;
  }
  if (isAccess(node) || ts.isAwaitExpression(node)) return node.expression;
  if (ts.isVariableDeclaration(node)) return node.type ? undefined : node.initializer;
  if (ts.isBindingElement(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return node.parent;
  if (ts.isParameter(node)) {
    const call = node.parent.parent;
    return !node.type && ts.isCallExpression(call) && call.expression !== node.parent
      ? call.expression
      : undefined;
  }
  const inner = uncast(node as ts.Expression);
  return inner === node ? undefined : inner;
}

/** In a module, `declare module 'a'` only adds to a package. */
function describesPackage(node: ts.Node): boolean {
  const isInBlock = ts.findAncestor(
    node,
    (one) => ts.isModuleDeclaration(one) && ts.isStringLiteral(one.name),
  );
  return isInBlock !== undefined && !ts.isExternalModule(node.getSourceFile());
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
