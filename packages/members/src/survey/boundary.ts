// Where a program meets the world: the exports that others use.
import { explainPin } from '@alphaname/scopes/internal';
import { Reach } from '../flow/escapes';
import type { Flows } from '../flow/flows';
import type { Value } from '../flow/slot';
import type { SourceText, World } from '../model';
import { ts } from '../typescript';

/**
 * Code that we cannot read may use all that such an export holds, takes and gives. `untyped` has the paths of the
 * modules that some file gets as `any`.
 */
export function shareExports(
  file: ts.SourceFile,
  flows: Flows,
  world: World,
  untyped: ReadonlySet<string>,
): void {
  const { checker, origins } = flows.recorder;
  const { path } = origins.fileOf(file)!;
  for (const symbol of exportsOf(file, checker)) {
    const name = symbol.name === 'export=' ? 'default' : symbol.name;
    const pin = world.pinOfExport(path, name);
    if (!pin && !untyped.has(path)) continue;
    const detail = pin && `it belongs to the export '${name}', and ${explainPin(pin)}`;
    const node = symbol.declarations?.[0] ?? file;
    const evidence = { cause: 'tool-export', detail, node, location: pin?.location } as const;
    for (const value of valuesOf(symbol, flows)) flows.escapes.escape(value, Reach.all, evidence);
    for (const one of namespaceExportsOf(symbol, flows)) flows.recorder.pin(one.name, evidence);
  }
}

/** The modules that a file gets as `any`. In TypeScript `require` gives that, as does each import of an unread file. */
export function untypedImportsOf({ path, text }: SourceText, isRead: boolean, world: World): string[] {
  if (isRead && !/\.[cm]?tsx?$/.test(path)) return [];
  // `import a = require('a')` has its types.
  const pattern = isRead
    ? /\b(?<!import \S+ = )require\(['"](.+?)['"]\)/g
    : /\b(?:require\(|import\(|from )['"](.+?)['"]/g;
  return [...text.matchAll(pattern)].flatMap((match) => world.sourceOf(path, match[1]!) ?? []);
}

/** Notes the members that the types of each package's public modules offer. */
export function markPublic(program: ts.Program, flows: Flows, world: World): void {
  const { recorder, escapes } = flows;
  for (const { name, paths, stay } of world.publicModules) {
    const detail = `the public types of ${name} have it`;
    const offer = (member: ts.Symbol, node: ts.Node): void => {
      if (!recorder.origins.isOwnMember(member)) return;
      if (stay) recorder.pin(member.name, { cause: 'public', detail, node }, member.declarations![0]);
      else recorder.findings.spelling(member.name).publicIn.add(name);
    };
    const reach = { ...Reach.all, offer };
    for (const file of paths.flatMap((path) => program.getSourceFile(path) ?? []))
      for (const symbol of exportsOf(file, recorder.checker)) {
        const node = symbol.declarations?.[0] ?? file;
        for (const value of valuesOf(symbol, flows)) escapes.escape(value, reach, { cause: 'public', node });
        for (const one of namespaceExportsOf(symbol, flows)) offer(one, node);
      }
  }
}

function exportsOf(file: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol[] {
  // The checker gives no symbol for a CommonJS file, though it has one.
  const module = checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
  if (!module) return [];
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  return [...(whole ? [whole] : []), ...checker.getExportsOfModule(module)];
}

/** Its types are among them, which no value leads to. */
function namespaceExportsOf(exported: ts.Symbol, flows: Flows): ts.Symbol[] {
  const reached = new Set<ts.Symbol>();
  valuesOf(exported, flows, reached);
  return [...reached].filter(({ declarations }) =>
    declarations?.some((one) => flows.recorder.origins.isNamespaceExport(one)),
  );
}

/** A class is a value and a type, and a namespace holds more of both. */
function valuesOf(exported: ts.Symbol, flows: Flows, seen = new Set<ts.Symbol>()): Value[] {
  const { checker } = flows.recorder;
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (seen.has(symbol)) return [];
  seen.add(symbol);
  const slot = flows.types.slotOf(symbol.valueDeclaration ?? symbol);
  return [
    ...(symbol.flags & ts.SymbolFlags.Value ? [{ type: checker.getTypeOfSymbol(symbol), slot }] : []),
    ...(symbol.flags & ts.SymbolFlags.Type ? [{ type: checker.getDeclaredTypeOfSymbol(symbol), slot }] : []),
    ...(symbol.flags & ts.SymbolFlags.Module
      ? checker.getExportsOfModule(symbol).flatMap((one) => valuesOf(one, flows, seen))
      : []),
  ];
}
