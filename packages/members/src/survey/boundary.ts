// Where a program meets the world: the exports that others use, and the values whose types were lost on the way.
import { append } from '@alphaname/scopes/internal';
import { Reach } from '../flow/exposure';
import type { Flows } from '../flow/flows';
import { isReference } from '../flow/types';
import type { World } from '../model';
import { ts } from '../typescript';

/** Hands to the outside what a tool reads: `export default { ... }` in a config, or a page's `metadata`. */
export function shareToolExports(files: readonly ts.SourceFile[], flows: Flows, world: World): void {
  const { checker, origins } = flows.recorder;
  const exports = files.flatMap((file) =>
    exportsOf(file, checker).map((symbol) => ({
      path: origins.fileOf(file)!.path,
      name: symbol.name === 'export=' ? 'default' : symbol.name,
      symbol,
    })),
  );
  for (const { symbol } of world.readByTools(exports)) {
    const target = resolve(symbol, checker);
    const node = target.valueDeclaration ?? symbol.declarations?.[0];
    if (!node || !(target.flags & ts.SymbolFlags.Value)) continue;
    const value = { type: checker.getTypeOfSymbol(target), slot: flows.slots.of(node) };
    flows.exposure.shows(value, Reach.All, { cause: 'tool-export', node });
  }
}

/** Notes the members that the types of each package's public modules reach. */
export function markPublic(program: ts.Program, flows: Flows, world: World): void {
  const { checker, findings } = flows.recorder;
  for (const { name, paths, stay } of world.publicModules) {
    const files = paths.flatMap((path) => program.getSourceFile(path) ?? []);
    const seen = new Set<ts.Type>();
    for (const symbol of files.flatMap((file) => exportsOf(file, checker))) {
      const node = symbol.declarations?.[0];
      forEachMember(typesOf(symbol, checker), flows, seen, (member) => {
        if (isPrivate(member)) return false;
        if (stay && node)
          flows.recorder.pin(member.name, {
            cause: 'public',
            detail: `the public types of ${name} have it`,
            node,
          });
        else findings.spelling(member.name).publicIn.add(name);
        return true;
      });
    }
  }
}

/** One of our objects may lose its type and get another, which no comparison shows. */
export function joinUntyped(flows: Flows): void {
  const { recorder, types } = flows;
  const membersOf = (roots: Iterable<ts.Type>): Map<string, ts.Symbol[]> => {
    const members = new Map<string, ts.Symbol[]>();
    forEachMember(roots, flows, new Set(), (member) => {
      append(members, member.name, member);
      return true;
    });
    return members;
  };
  const erased = membersOf(flows.erased);
  for (const [name, restored] of membersOf(flows.restored.keys()))
    if (erased.has(name))
      recorder.join([...restored, ...erased.get(name)!].flatMap(({ declarations }) => declarations!));

  // If the type that it gets is a library's, the library may use those members.
  const seen = new Set<ts.Type>();
  const pinShared = (whole: ts.Type, node: ts.Node): void => {
    for (const type of types.alternatives(whole)) {
      if (seen.has(type) || recorder.origins.ofType(type) === 'own' || recorder.checker.isArrayLikeType(type))
        continue;
      seen.add(type);
      for (const property of type.getProperties()) {
        if (!erased.has(property.name) || recorder.origins.isOwnMember(property)) continue;
        recorder.pin(property.name, {
          cause: 'outside-type',
          node,
        });
        if (property.flags & ts.SymbolFlags.Property)
          pinShared(recorder.checker.getTypeOfSymbol(property), node);
      }
    }
  };
  for (const [type, node] of flows.restored) pinShared(type, node);
}

/** Walks the members of ours that some types lead to, and goes on past those for which `visit` says so. */
function forEachMember(
  roots: Iterable<ts.Type>,
  { types, recorder }: Flows,
  seen: Set<ts.Type>,
  visit: (member: ts.Symbol) => boolean,
): void {
  const { checker, origins } = recorder;
  const pending = [...roots].map((type): [ts.Type, number] => [type, 0]);
  for (const [whole, expansions] of pending) {
    if (seen.has(whole) || expansions > MOST_EXPANSIONS) continue;
    seen.add(whole);
    const isInstance =
      (whole as ts.ObjectType).objectFlags & ts.ObjectFlags.Instantiated ||
      whole.flags & ts.TypeFlags.Conditional;
    const follow = (type: ts.Type | undefined): unknown =>
      type && pending.push([type, expansions + (isInstance ? 1 : 0)]);
    whole.aliasTypeArguments?.forEach(follow);
    if (whole.isUnionOrIntersection()) whole.types.forEach(follow);
    else if (whole.flags & ts.TypeFlags.TypeParameter)
      [whole.getConstraint(), whole.getDefault()].forEach(follow);
    else if (whole.isIndexType()) follow(whole.type);
    else if (whole.flags & ts.TypeFlags.IndexedAccess) follow((whole as ts.IndexedAccessType).objectType);
    else if (whole.flags & ts.TypeFlags.Conditional) {
      const { extendsType, trueType, falseType } = (whole as ts.ConditionalType).root.node;
      for (const part of [extendsType, trueType, falseType]) follow(checker.getTypeFromTypeNode(part));
    } else if (whole.flags & ts.TypeFlags.EnumLiteral) follow(checker.getBaseTypeOfLiteralType(whole));
    if (whole.flags & ts.TypeFlags.EnumLike && origins.isOwnMember(whole.symbol)) visit(whole.symbol);
    if (!(whole.flags & ts.TypeFlags.Object)) continue;

    types.elementTypes(whole).forEach(follow);
    if (isReference(whole) && whole.target !== whole) {
      follow(whole.target);
      continue;
    }
    if (origins.ofType(whole) !== 'own' && isReference(whole)) continue;
    for (const property of whole.getProperties()) {
      const declaration = property.declarations?.[0];
      if (declaration && origins.of(declaration) !== 'own') continue;
      if (!origins.isOwnMember(property) || visit(property)) typesOf(property, checker).forEach(follow);
    }
    for (const signature of types.signatures(whole)) {
      for (const parameter of signature.parameters) follow(checker.getTypeOfSymbol(parameter));
      follow(signature.getReturnType());
      follow(checker.getTypePredicateOfSignature(signature)?.type);
    }
  }
}

const MOST_EXPANSIONS = 6;

function exportsOf(file: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol[] {
  // The checker gives no symbol for a CommonJS file, though it has one.
  const module = checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
  if (!module) return [];
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  return [...(whole ? [whole] : []), ...checker.getExportsOfModule(module)];
}

function resolve(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A class is a value and a type, and a namespace holds more of both. */
function typesOf(exported: ts.Symbol, checker: ts.TypeChecker, seen = new Set<ts.Symbol>()): ts.Type[] {
  const symbol = resolve(exported, checker);
  if (seen.has(symbol)) return [];
  seen.add(symbol);
  return [
    ...(symbol.flags & ts.SymbolFlags.Value ? [checker.getTypeOfSymbol(symbol)] : []),
    ...(symbol.flags & ts.SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
    ...(symbol.flags & ts.SymbolFlags.Module
      ? checker.getExportsOfModule(symbol).flatMap((one) => typesOf(one, checker, seen))
      : []),
  ];
}

function isPrivate({ name, valueDeclaration }: ts.Symbol): boolean {
  return (
    name.startsWith('#') ||
    Boolean(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private)
  );
}
