import { isTransparent } from '../resolve/dialect';
import { type Binding, Meaning, type Occurrence, Use } from '../resolve/model';
import type { AnyNode, Node } from '../resolve/node';
import type { Binding as BindingView, Entities, Referent } from './model';
import type { NodeIndex } from './node-index';
import { memberOf, splitPath } from './paths';
import type { Views } from './views';

/** Sorts entities by meaning, and keeps the first appearance of each. */
class Collector<Entity> {
  readonly #values = new Set<Entity>();
  readonly #types = new Set<Entity>();
  readonly #modules = new Set<Entity>();

  add(entity: Entity, meanings: Meaning): void {
    if (meanings & Meaning.Value) this.#values.add(entity);
    if (meanings & Meaning.Type) this.#types.add(entity);
    if (meanings & Meaning.Namespace) this.#modules.add(entity);
  }

  get entities(): Entities<Entity> {
    return { values: [...this.#values], types: [...this.#types], modules: [...this.#modules] };
  }
}

export function definedIn(node: AnyNode, index: NodeIndex, views: Views): Entities<BindingView> {
  const found = new Collector<BindingView>();
  for (const occurrence of index.occurrencesIn(node)) {
    const { binding, uses, meanings } = occurrence;
    if (!binding || !(uses & Use.Declare)) continue;
    const isModule = meanings !== Meaning.Any && meanings & Meaning.Namespace;
    found.add(
      views.binding(binding),
      isModule || isNamespaceImport(occurrence) ? Meaning.Namespace : meanings,
    );
  }
  return found.entities;
}

export function usedIn(node: AnyNode, index: NodeIndex, views: Views): Entities<Referent> {
  const found = new Collector<Referent>();
  for (const occurrence of index.occurrencesIn(node)) {
    if (occurrence.uses & Use.Declare) continue;
    let { binding, node: path } = occurrence;
    if (!binding) {
      found.add(
        views.referent(occurrence),
        occurrence.meanings === Meaning.Any ? Meaning.Value : occurrence.meanings,
      );
      continue;
    }

    // In `A.B.c`, each part that has the next as a member is used as a module.
    let meanings = occurrence.meanings;
    for (let step = stepOut(path, node, index); step; step = stepOut(path, node, index)) {
      const member: Binding | undefined = memberOf(binding, step.name);
      if (!member) break;
      found.add(views.binding(binding), Meaning.Namespace);
      [binding, path] = [member, step.path];
      if (occurrence.meanings === Meaning.Namespace) meanings = meaningOfQualified(path, index);
    }
    const asModule = isNamespaceImport(binding.declaration);
    found.add(views.binding(binding), asModule ? Meaning.Namespace : meanings & binding.meanings);
  }
  return found.entities;
}

function isNamespaceImport({ parent }: Occurrence): boolean {
  return parent?.type === 'ImportNamespaceSpecifier';
}

/** The dotted name that is one part longer, if it lies within the limit. */
function stepOut(path: Node, limit: AnyNode, index: NodeIndex): { path: Node; name: string } | undefined {
  for (let inner = path; inner !== limit;) {
    const outer = index.parentOf(inner)!;
    const step = splitPath(outer);
    if (step?.left === path) return { path: outer, name: step.name };
    if (!isTransparent(outer)) break;
    inner = outer;
  }
  return undefined;
}

/** A dotted name that starts in a namespace names a type, unless it goes on or an `import a =` takes all of it. */
function meaningOfQualified(path: Node, index: NodeIndex): Meaning {
  const parent = index.parentOf(path)!;
  if (splitPath(parent)) return Meaning.Namespace;
  return parent.type === 'TSImportEqualsDeclaration' ? Meaning.Any : Meaning.Type;
}
