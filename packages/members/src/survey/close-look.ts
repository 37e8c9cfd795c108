// `alphaname rename` asks about a few spellings only, and so can afford a closer look at each of their sites.
import type { Settings } from '@alphaname/scopes/internal';
import { ts } from '../typescript';
import { ownerOf } from './declarations';
import type { Place, Site } from './findings';
import { Holders } from './holders';
import type { CloseLook } from './looks';
import type { Origins } from './origins';
import { privateFormOf } from './private-form';
import { isAccess, type Name } from './syntax';

/** Gives nothing for a spelling that is neither an old name nor a new one. */
export type Looker = (name: Name, site: Pick<Site, 'holder' | 'declaration'>) => CloseLook | undefined;

export function lookerFor(
  program: ts.Program,
  origins: Origins,
  { requested }: Settings,
  spellings: ReadonlySet<string>,
  isForeign: (importer: string, specifier: string) => boolean,
): Looker {
  const checker = program.getTypeChecker();
  const holders = new Holders(program, origins, isForeign);
  const wanted = [...requested.byName.values(), ...requested.byPlace.map(({ name }) => name)];
  const hasPrivate = wanted.some((name) => name.startsWith('#'));

  function objectOf({ parent }: Name): ts.Type | undefined {
    if (isAccess(parent)) return checker.getTypeAtLocation(parent.expression).getNonNullableType();
    if (ts.isJsxAttribute(parent) || (parent as ts.NamedDeclaration).name === undefined) return undefined;
    const owner = ownerOf(parent);
    const symbol =
      ts.isClassLike(owner) || ts.isEnumDeclaration(owner)
        ? checker.getTypeAtLocation(owner).symbol
        : undefined;
    if (!symbol) return checker.getTypeAtLocation(owner);
    const isStatic =
      ts.isEnumMember(parent) ||
      ts.getCombinedModifierFlags(parent as ts.Declaration) & ts.ModifierFlags.Static;
    return isStatic ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  }

  function neighboursOf(name: Name): Map<string, Place> {
    const neighbours = new Map<string, Place>();
    for (const property of objectOf(name)?.getProperties() ?? []) {
      const other = ts.getNameOfDeclaration(property.declarations?.[0]);
      if (!other || property.name === name.text || !spellings.has(property.name.replace('#', ''))) continue;
      const source = other.getSourceFile();
      const start = other.getStart() + Number(/^['"#]/.test(other.getText()));
      neighbours.set(property.name, { path: origins.fileOf(source)?.path ?? source.fileName, start });
    }
    return neighbours;
  }

  return (name, { holder, declaration }) => {
    if (!spellings.has(name.text.replace('#', ''))) return undefined;
    return {
      provenance: holder && holders.provenanceAt(name),
      givenTo: declaration && holders.receiverOf(name.parent.parent),
      neighbours: neighboursOf(name),
      privateForm: hasPrivate ? privateFormOf(name, declaration !== undefined) : undefined,
    };
  };
}
