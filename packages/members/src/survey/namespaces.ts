// What a namespace exports is a member outside it, as in `cloud.lambda`, and a variable inside it.
import { remembering } from '@alphaname/core/internal';
import { ts } from '../typescript';
import { isKey } from './members';
import type { Recorder } from './recorder';

/** `sources` have been walked, which found every use after a dot. */
export function surveyNamespaces(sources: readonly ts.SourceFile[], recorder: Recorder): void {
  const { checker, origins, findings } = recorder;
  const exported = sources.flatMap((source) => exportsIn(source, recorder));
  if (exported.length === 0) return;

  const variablesOf = remembering((owner: ts.Symbol): Set<string> => {
    const variables = (owner.declarations ?? []).flatMap(identifiersIn).filter((node) => !isKey(node));
    return new Set(variables.map(({ text }) => text));
  });
  for (const { name, node, namespace } of exported) {
    const declarations = checker.getSymbolAtLocation(name)?.declarations ?? [];
    const variables = variablesOf(checker.getSymbolAtLocation(namespace.name)!);
    recorder.declare(name, node);
    findings.spelling(name.text).isVariable = true;
    findings.spelling(name.text).namespacesAround.add(variables);
    if (declarations.every((one) => origins.declaresOwnMember(one))) recorder.join([node, ...declarations]);
    else recorder.pin(name.text, { cause: 'outside-type', node: name }, node);
    if (variables.has('eval')) recorder.pin(name.text, { cause: 'eval', node: namespace });
  }

  const names = new Set(exported.map(({ name }) => name.text));
  for (const node of sources.flatMap(identifiersIn))
    if (names.has(node.text) && !isKey(node)) useVariable(node, recorder);
}

function useVariable(node: ts.Identifier, recorder: Recorder): void {
  const { checker, origins } = recorder;
  const { parent } = node;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
  const isSpecifier = ts.isImportOrExportSpecifier(parent);
  let symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  if (symbol && isSpecifier && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declarations = (symbol && checker.getExportSymbolOfSymbol(symbol).declarations) ?? [];
  const own = declarations.find((one) => origins.isNamespaceExport(one));
  if (!own || declarations.includes(parent as ts.Declaration)) return;
  // After `export = cloud`, it is an export of the module too.
  if (isSpecifier) return recorder.pin(node.text, { cause: 'exported', node }, own);
  recorder.add(node, { family: recorder.idOf(own), shorthand: isShorthand ? 'value' : undefined }, 'read');
}

interface NamespaceExport {
  readonly name: ts.Identifier;
  readonly node: ts.NamedDeclaration;
  readonly namespace: ts.ModuleDeclaration;
}

/** Namespaces stand only in a file or in each other. */
function exportsIn(source: ts.SourceFile, { origins }: Recorder): NamespaceExport[] {
  const found: NamespaceExport[] = [];
  const namespaces = source.statements.filter(ts.isModuleDeclaration);
  for (const namespace of namespaces) {
    const { body } = namespace;
    const statements: readonly ts.Node[] = !body ? [] : ts.isModuleBlock(body) ? body.statements : [body];
    for (const statement of statements) {
      if (ts.isModuleDeclaration(statement)) namespaces.push(statement);
      const nodes = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
      for (const node of nodes as readonly ts.NamedDeclaration[])
        if (origins.isNamespaceExport(node))
          found.push({ name: node.name as ts.Identifier, node, namespace });
    }
  }
  return found;
}

function identifiersIn(root: ts.Node): ts.Identifier[] {
  const nodes = [root];
  const add = (child: ts.Node): void => void nodes.push(child);
  for (const node of nodes) {
    (node as { jsDoc?: ts.JSDoc[] }).jsDoc?.forEach(add);
    ts.forEachChild(node, add);
  }
  return nodes.filter(ts.isIdentifier);
}
