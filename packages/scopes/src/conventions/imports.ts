// What a file's imports stand for, since most compilers follow an import whatever it is called.
import { cachedOn } from '../cached';
import { spellingOf, statementsOf, stringOf, unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Binding, Resolution } from '../resolve/model';
import type { Node } from '../resolve/node';
import { isCall, isMember } from '../resolve/syntax';
import { parentOf } from './syntax';
import { receiverOf } from './values';

function importDeclarationsOf({ scopes }: Resolution): Node[] {
  return statementsOf(scopes[0]!.node).filter(({ type }) => type === 'ImportDeclaration');
}

/** From `a.` to `b.` for `import { b as a }`, and to nothing for `import * as a`. */
const aliasesIn = cachedOn((resolution: Resolution) => {
  const aliases = new Map<string, string>();
  for (const { type, local, imported } of importDeclarationsOf(resolution).flatMap(
    ({ specifiers }) => specifiers,
  )) {
    if (type === 'ImportNamespaceSpecifier') aliases.set(`${local.name}.`, '');
    else if (imported && spellingOf(imported) !== local.name)
      aliases.set(`${local.name}.`, `${spellingOf(imported)}.`);
  }
  return aliases;
});

/** A dotted name as it is written, and as it would be if no import had an alias: `other.mock` and `jest.mock`. */
export function spellingsOf(path: string, resolution: Resolution): string[] {
  const root = path.slice(0, path.indexOf('.') + 1);
  const original = root === '' ? undefined : aliasesIn(resolution).get(root);
  return original === undefined ? [path] : [path, original + path.slice(root.length)];
}

/** The `a` of `const a = f()` and `const a = f.g()`, where `f` is imported from one of these modules. */
export function resultsOf(modules: readonly string[], resolution: Resolution): Binding[] {
  return importDeclarationsOf(resolution)
    .filter(({ source }) => modules.includes(stringOf(source)!))
    .flatMap(({ specifiers }) => specifiers)
    .flatMap(({ local }) => bindingNamed(local.name, resolution.scopes[0]!)?.occurrences ?? [])
    .flatMap(({ node, scope }) => {
      const call = callOf(node, resolution);
      const receiver = call && receiverOf(call, resolution);
      return (receiver?.type === 'Identifier' && bindingNamed(receiver.name, scope)) || [];
    });
}

function callOf(callee: Node, resolution: Resolution): Node | undefined {
  let node = callee;
  while (isMember(parentOf(resolution, node))) node = parentOf(resolution, node)!;
  const parent = parentOf(resolution, node);
  return isCall(parent) && unwrap(parent.callee) === node ? parent : undefined;
}
