// Writes down what is found in one program's nodes and symbols.
import type { Pin } from '@alphaname/scopes/internal';
import { ts } from '../typescript';
import { describe, ownerOf } from './declarations';
import type { Findings, Place, Site } from './findings';
import { isAccess, type Origins } from './origins';

/** A word that names a member. */
export type Name = ts.MemberName | ts.StringLiteralLike;

/** A reason to pin, and the code that gives it. */
export interface Evidence extends Pick<Pin, 'cause' | 'detail'> {
  readonly node: ts.Node;
}

const IDENTIFIER = /^#?[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;

export class Recorder {
  /** The strings that were taken for a member's name, and so are no data. */
  readonly keyStrings = new Set<ts.Node>();
  readonly #ids = new Map<ts.Node, string>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly origins: Origins,
    readonly findings: Findings,
  ) {}

  pin(text: string, { cause, detail, node }: Evidence): void {
    if (IDENTIFIER.test(text))
      this.findings.spelling(text).pin ??= { cause, detail, place: this.placeOf(node) };
  }

  /** Pins a key that an object may really have. */
  pinKey(text: string, cause: Evidence): void {
    this.findings.taken.add(text);
    this.pin(text, cause);
  }

  /** `node` declares a member that is ours. */
  declare(name: Name, node: ts.Node): void {
    const shorthand = ts.isShorthandPropertyAssignment(node) ? 'key' : undefined;
    const declaration = describe(node, name, this.checker, this.idOf(ownerOf(node)));
    this.add(name, { family: this.idOf(node), shorthand, declaration });
  }

  /** `name` stands for a property, or for nothing that the checker knows. */
  use(name: Name, property: ts.Symbol | undefined, shorthand?: 'key'): void {
    const { text } = name;
    const declarations = property?.declarations?.filter((one) => !ts.isIndexSignatureDeclaration(one)) ?? [];
    const isOwn = declarations.length > 0 && this.origins.isOwnMember(property!);
    if (!property && IDENTIFIER.test(text) && !this.#startsInLibrary(name))
      this.findings.spelling(text).strangeUse ??= this.placeOf(name);
    if (declarations.length === 0) {
      this.pinKey(text, { cause: 'untyped', node: name });
    } else if (isOwn) {
      this.join(declarations);
      this.add(name, { family: this.idOf(declarations[0]!), shorthand });
    } else if (declarations.some((one) => this.origins.declaresOwnMember(one))) {
      this.pinKey(text, { cause: 'outside-type', node: name });
    } else {
      // `Array.from` says nothing of our own `from`. If one of our objects can get here, the flows show it.
      this.keyStrings.add(name);
    }
  }

  /** As `expect(a).not` does where no types are installed: from a global, or from a package's import. */
  #startsInLibrary({ parent }: Name): boolean {
    let root: ts.Node = parent;
    while (isAccess(root) || ts.isCallExpression(root)) root = root.expression;
    if (!ts.isIdentifier(root)) return false;
    const symbol = this.checker.getSymbolAtLocation(root);
    const meant =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return !meant?.declarations?.some((one) => this.origins.of(one) === 'own');
  }

  add(name: Name, site: Omit<Site, keyof Place | 'end'>): void {
    if (!IDENTIFIER.test(name.text)) return;
    const { path, start } = this.placeOf(name);
    // The quotes of a string stay, and so does the `#`.
    const isString = ts.isStringLiteralLike(name);
    if (isString) this.keyStrings.add(name);
    const span = { start: start + +(isString || ts.isPrivateIdentifier(name)), end: name.end - +isString };
    this.findings.spelling(name.text).sites.push({ path, ...span, ...site });
  }

  /** These declarations are one member. */
  join(declarations: readonly ts.Node[]): void {
    for (let at = 1; at < declarations.length; at++)
      this.findings.families.join(this.idOf(declarations[0]!), this.idOf(declarations[at]!));
  }

  /** One object may have the members of both types. */
  joinShapes(...types: ts.Type[]): void {
    const owners = types
      .flatMap((type) => type.getSymbol()?.declarations ?? [])
      .filter((one) => this.origins.of(one) === 'own');
    for (const owner of owners) this.findings.shapes.join(this.idOf(owners[0]!), this.idOf(owner));
  }

  /** The same in every program that has the node. */
  idOf(node: ts.Node): string {
    let id = this.#ids.get(node);
    if (id === undefined)
      this.#ids.set(node, (id = `${node.getSourceFile().fileName}:${node.pos}:${node.kind}`));
    return id;
  }

  placeOf(node: ts.Node): Place {
    const source = node.getSourceFile();
    return { path: this.origins.fileOf(source)?.path ?? source.fileName, start: node.getStart(source) };
  }
}

export function isName(node: ts.Node): node is Name {
  return ts.isMemberName(node) || ts.isStringLiteralLike(node);
}
