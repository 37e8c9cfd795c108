// Traces an untyped value back to where it was made, through variables, calls and the arguments of our own functions.
import { remembering } from '@alphaname/core/internal';
import { append } from '@alphaname/scopes/internal';
import { ts } from '../typescript';
import type { Provenance } from './looks';
import { type Origins, sourceOf } from './origins';
import { isAccess, type Name, requiredBy, uncast } from './syntax';

const MOST_STEPS = 200;

export class Holders {
  readonly #checker: ts.TypeChecker;

  constructor(
    private readonly program: ts.Program,
    private readonly origins: Origins,
    private readonly isForeign: (importer: string, specifier: string) => boolean,
  ) {
    this.#checker = program.getTypeChecker();
  }

  provenanceAt(name: Name): Provenance {
    const found = new Set<Provenance>();
    let isWrapped = false;
    // `isSame` holds while a node is the very value, and not something that it was taken from.
    const pending = new Map([[holderOf(name), true]]);
    for (const [node, isSame] of pending) {
      if (pending.size > MOST_STEPS) return 'unknown';
      const property = isSame && ts.isExpression(node) ? this.#propertyOf(node, name.text) : undefined;
      if (property)
        found.add(
          !property.declarations ? 'keyed' : this.origins.isOwnMember(property) ? 'ours' : 'language',
        );
      else if (this.#packageAt(node) !== undefined) found.add('package');
      else {
        if (ts.isCallExpression(node) || ts.isNewExpression(node))
          isWrapped ||=
            !isCallbackOf(node, name) && (node.arguments ?? []).some((one) => this.#holdsCode(one));
        const sources = this.#sourcesOf(node);
        if (sources.length === 0) found.add('unknown');
        const keepsValue = ts.isIdentifier(node) || ts.isVariableDeclaration(node) || ts.isParameter(node);
        for (const source of sources) if (!pending.has(source)) pending.set(source, isSame && keepsValue);
      }
    }
    if (found.has('ours')) return 'ours';
    if (found.has('keyed')) return 'keyed';
    if (found.has('language')) return 'language';
    if (found.size !== 1 || !found.has('package')) return 'unknown';
    return isWrapped ? 'wrapped' : 'package';
  }

  /** The package whose function is called with this literal. */
  receiverOf(literal: ts.Node): string | undefined {
    const call = literal.parent;
    if (!ts.isObjectLiteralExpression(literal) || !(ts.isCallExpression(call) || ts.isNewExpression(call)))
      return undefined;
    let callee: ts.Node = call.expression;
    while (isAccess(callee)) callee = callee.expression;
    return this.#packageAt(callee) || undefined;
  }

  #propertyOf(node: ts.Expression, name: string): ts.Symbol | undefined {
    return this.#checker
      .getApparentType(this.#checker.getTypeAtLocation(node).getNonNullableType())
      .getProperty(name);
  }

  /** The specifier, if a package gives this very value. It is empty for a global that we do not declare. */
  #packageAt(node: ts.Node): string | undefined {
    let specifier = requiredBy(node);
    if (
      ts.isIdentifier(node) &&
      !/^(window|globalThis|self|global|exports|module|arguments|undefined)$/.test(node.text)
    ) {
      const [declaration] = this.#checker.getSymbolAtLocation(node)?.declarations ?? [];
      if (!declaration || this.origins.of(declaration) === 'host') return '';
      const { moduleSpecifier } = ts.findAncestor(declaration, ts.isImportDeclaration) ?? {};
      const { initializer } = ts.findAncestor(declaration, ts.isVariableDeclaration) ?? {};
      if (moduleSpecifier) specifier = (moduleSpecifier as ts.StringLiteral).text;
      else if (initializer) specifier = requiredBy(initializer);
    }
    const importer = this.origins.fileOf(node.getSourceFile())?.path;
    return importer && specifier && this.isForeign(importer, specifier) ? specifier : undefined;
  }

  #sourcesOf(node: ts.Node): ts.Node[] {
    if (ts.isIdentifier(node)) {
      const declaration = this.origins.declarationOf(node);
      return declaration && declaration !== node && this.origins.of(declaration) === 'own'
        ? [declaration]
        : [];
    }
    const source = sourceOf(node);
    if (source || !ts.isParameter(node) || node.dotDotDotToken) return source ? [source] : [];
    const { parent } = node;
    const name = ts.getNameOfDeclaration(ts.isConstructorDeclaration(parent) ? parent.parent : parent);
    const calls = this.#calls(this.program).get(name?.getText() ?? '') ?? [];
    return calls.flatMap((call) => call.arguments?.[parent.parameters.indexOf(node)] ?? []);
  }

  /** By the last name of what they call. */
  readonly #calls = remembering((program: ts.Program) => {
    const calls = new Map<string, (ts.CallExpression | ts.NewExpression)[]>();
    const pending: ts.Node[] = program
      .getSourceFiles()
      .filter((source) => this.origins.ofFile(source) === 'own');
    for (let node; (node = pending.pop());) {
      if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
        const callee = ts.isPropertyAccessExpression(node.expression)
          ? node.expression.name
          : node.expression;
        if (ts.isIdentifier(callee)) append(calls, callee.text, node);
      }
      ts.forEachChild(node, (child) => void pending.push(child));
    }
    return calls;
  });

  #holdsCode(argument: ts.Expression): boolean {
    const node = uncast(argument);
    if (ts.isObjectLiteralExpression(node))
      return node.properties.some((one) =>
        this.#holdsCode(
          ts.isPropertyAssignment(one) ? one.initializer : ((one.name ?? one) as ts.Expression),
        ),
      );
    const type = this.#checker.getTypeAtLocation(node);
    const isCode = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
    // What we import from our own modules may have lost its type to a package that is not installed.
    const isImported =
      ts.isIdentifier(node) && Boolean(type.flags & ts.TypeFlags.Any) && this.#isOwnImport(node);
    return isCode || isImported || ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node);
  }

  #isOwnImport(node: ts.Identifier): boolean {
    const flags = this.#checker.getSymbolAtLocation(node)?.flags ?? 0;
    return (flags & ts.SymbolFlags.Alias) !== 0 && this.#packageAt(node) === undefined;
  }
}

/** What a key is read from or written to: an expression, a pattern, or a tag. */
function holderOf(name: Name): ts.Node {
  const { parent } = name;
  if (isAccess(parent)) return parent.expression;
  if (ts.isJsxAttribute(parent)) return parent.parent.parent.tagName;
  return ts.isBinaryExpression(parent) ? parent.right : parent.parent;
}

/** In `listen((request) => request.body)` the function is no material, but gets the value. */
function isCallbackOf(call: ts.Node, name: Name): boolean {
  return ts.findAncestor(name, (node) => ts.isFunctionLike(node) && node.parent === call) !== undefined;
}
