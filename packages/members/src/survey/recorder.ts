// Writes down what is found in one program's nodes and symbols.
import { remembering } from '@alphaname/core/internal';
import { isDoubt, isPlainlyCode, type Pin } from '@alphaname/scopes/internal';
import { isInstalled } from '../programs';
import { ts } from '../typescript';
import type { Looker } from './close-look';
import { accessOfDeclaration, describe, ownerOf } from './declarations';
import type { Findings, Place, Site } from './findings';
import type { Origins } from './origins';
import type { Access, Name } from './syntax';

/** A cause to pin, and the code that gives it. */
export interface Evidence extends Pick<Pin, 'cause' | 'detail' | 'location'> {
  readonly node: ts.Node;
}

const IDENTIFIER = /^#?[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;

export class Recorder {
  /** The strings that were taken for a member's name, and so are no data. */
  readonly keyStrings = new Set<ts.Node>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly origins: Origins,
    readonly findings: Findings,
    private readonly look?: Looker,
  ) {}

  /** A doubt pins a spelling. A certainty also says which member it binds, if that is known. */
  pin(text: string, { node, ...pin }: Evidence, member?: ts.Node): void {
    if (!IDENTIFIER.test(text)) return;
    const { pins } = this.findings.spelling(text);
    const family = member && !isDoubt(pin) ? this.idOf(member) : undefined;
    const key = `${pin.cause} ${family}`;
    if (!pins.has(key)) pins.set(key, { ...pin, family, place: this.placeOf(node) });
  }

  /** Pins a key that an object may really have. */
  pinKey(text: string, evidence: Evidence): void {
    this.findings.taken.add(text);
    this.pin(text, evidence);
  }

  /** A member of ours meets something of the same name that this pass does not rename. */
  pinOpposite({ name, declarations }: ts.Symbol, opposite: ts.Symbol, node: ts.Node): void {
    if (this.#followsInJson(opposite)) return;
    // `Record<'a', T>` has an `a` that nothing declares.
    const isForeign = opposite.declarations?.some((one) => this.origins.of(one) !== 'own');
    const cause = isForeign
      ? 'outside-type'
      : opposite.declarations?.some(ts.isJsxAttribute)
        ? 'untyped'
        : opposite.declarations?.length
          ? 'exported'
          : 'dictionary';
    this.pin(name, { cause, node }, declarations![0]);
    if (cause === 'dictionary') this.findings.families.join(this.idOf(declarations![0]!), keyedFamily(name));
  }

  /** `node` declares a member that is ours. */
  declare(name: Name, node: ts.Node): void {
    const shorthand = ts.isShorthandPropertyAssignment(node) ? 'key' : undefined;
    const declaration = describe(node, name, this.checker, this.idOf(ownerOf(node)));
    this.add(name, { family: this.idOf(node), shorthand, declaration }, accessOfDeclaration(node));
  }

  /** `name` stands for a property that has declarations. In a type or a comment there is no access. */
  use(name: Name, property: ts.Symbol, access?: Access, shorthand?: 'key'): void {
    if (this.origins.isOwnMember(property))
      return this.add(name, { family: this.#familyOf(property), shorthand }, access);
    const own = property.declarations?.find((one) => this.origins.declaresOwnMember(one));
    if (!own) return this.#followsInJson(property) ? undefined : this.useForeign(name);
    // On a union, one of whose members is a library's.
    this.findings.taken.add(name.text);
    this.pin(name.text, { cause: 'outside-type', node: name }, own);
  }

  /** Under `alphaname rename`, such a key of a JSON file changes by its spelling, and so must its uses. */
  #followsInJson({ name, valueDeclaration }: ts.Symbol): boolean {
    const file = this.look && valueDeclaration?.getSourceFile()?.fileName;
    return Boolean(file && file.endsWith('.json') && !isInstalled(file) && isPlainlyCode(name));
  }

  /** `Array.from` says nothing of our own `from`. If one of our objects can get here, the flows show it. */
  useForeign(name: Name): void {
    this.keyStrings.add(name);
    if (!this.look?.(name, {})) return;
    const { path, start } = this.placeOf(name);
    this.findings.spelling(name.text).foreign.push({ path, start: start + +ts.isStringLiteralLike(name) });
  }

  /** No type declares this use. `holder` is the expression, the pattern or the tag that it is used on. */
  useUntyped(name: Name, holder: ts.Node, access: Access, shorthand?: 'key'): void {
    const { text } = name;
    if (!IDENTIFIER.test(text)) return;
    const isFromPackage = this.origins.isFromPackage(holder);
    if (!isFromPackage) this.findings.spelling(text).undeclaredUse ??= this.placeOf(name);
    this.pinKey(text, { cause: 'untyped', node: name });
    this.add(
      name,
      { family: untypedFamily(text), shorthand, holder: isFromPackage ? 'package' : 'untyped' },
      access,
    );
  }

  add(name: Name, site: Omit<Site, keyof Place | 'end'>, access?: Access): void {
    if (!IDENTIFIER.test(name.text)) return;
    const { path, start } = this.placeOf(name);
    // The quotes of a string stay, and so does the `#`.
    const isString = ts.isStringLiteralLike(name);
    if (isString) this.keyStrings.add(name);
    const span = { start: start + +(isString || ts.isPrivateIdentifier(name)), end: name.end - +isString };
    const spelling = this.findings.spelling(name.text);
    spelling.sites.push({ path, ...span, ...site, look: this.look?.(name, site) });
    spelling.isRead ||= access === 'read' || access === 'update';
    spelling.isWritten ||= access === 'write' || access === 'update';
  }

  /** These declarations are one member. */
  join(declarations: readonly ts.Node[]): void {
    for (let at = 1; at < declarations.length; at++)
      this.findings.families.join(this.idOf(declarations[0]!), this.idOf(declarations[at]!));
  }

  joinProperties(a: ts.Symbol, b: ts.Symbol): void {
    this.findings.families.join(this.#familyOf(a), this.#familyOf(b));
  }

  /** The untyped uses of its name may mean this property. */
  joinUntyped(property: ts.Symbol): void {
    if (!this.origins.isOwnMember(property)) return;
    // A person who names one member does not mean every other that loses its type somewhere.
    if (this.look) this.findings.erased.add(this.#familyOf(property));
    else this.findings.families.join(this.#familyOf(property), untypedFamily(property.name));
  }

  /** `Record<keyof Cart, T>` has a key for this property, and no declaration says so. */
  joinKeyed(property: ts.Symbol): void {
    if (this.origins.isOwnMember(property))
      this.findings.families.join(this.#familyOf(property), keyedFamily(property.name));
  }

  /** On a union, a property has a declaration in each member. */
  readonly #familyOf = remembering(({ declarations }: ts.Symbol): string => {
    this.join(declarations!);
    return this.idOf(declarations![0]!);
  });

  /** One object may have the members of both types. */
  joinShapes(...types: ts.Type[]): void {
    const owners = types
      .flatMap((type) => type.getSymbol()?.declarations ?? [])
      .filter((one) => this.origins.of(one) === 'own');
    for (const owner of owners) this.findings.shapes.join(this.idOf(owners[0]!), this.idOf(owner));
  }

  /** The same in every program that has the node. */
  readonly idOf = remembering(
    (node: ts.Node): string => `${node.getSourceFile().fileName}:${node.pos}:${node.kind}`,
  );

  placeOf(node: ts.Node): Place {
    const source = node.getSourceFile();
    return { path: this.origins.fileOf(source)?.path ?? source.fileName, start: node.getStart(source) };
  }
}

export function keyedFamily(name: string): string {
  return `keyed ${name}`;
}

function untypedFamily(name: string): string {
  return `untyped ${name}`;
}
