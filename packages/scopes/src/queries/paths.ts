// Dotted names, as text and as nodes.
import { stringOf, unwrap } from '../resolve/dialect';
import { type Binding, Meaning, type Scope } from '../resolve/model';
import type { Node } from '../resolve/node';
import { firstOf } from './views';

/** One step of a dotted name: the `a.b` and the `c` of `a.b.c` or `a.b['c']`. */
export function splitPath(node: Node): { left: Node; name: string } | undefined {
  switch (node.type) {
    case 'TSQualifiedName':
      return { left: node.left, name: node.right.name };
    case 'QualifiedTypeIdentifier':
      return { left: node.qualification, name: node.id!.name };
    case 'MemberExpression':
    case 'JSXMemberExpression': {
      const { computed, object, property } = node;
      if (property.type.startsWith('Private')) return undefined;
      const name = computed ? stringOf(property) : property.name;
      return name === undefined || name.includes('.') ? undefined : { left: unwrap(object), name };
    }
    default:
      return undefined;
  }
}

export function memberOf(container: Binding | undefined, name: string): Binding | undefined {
  return container && firstOf(container).members?.get(name);
}

/** Looks up names from any scope, in any order. */
export class PathFinder {
  readonly #tables = new Map<Scope, Map<string, Binding>>();

  find(scope: Scope, path: string, meaning: Meaning): Binding | undefined {
    const [first, ...rest] = path.split('.');
    const qualifier = meaning === Meaning.Value ? Meaning.Value : Meaning.Namespace;
    const root = this.#visible(scope, first!, rest.length > 0 ? qualifier : meaning);
    const found = rest.reduce(memberOf, root);
    return found && found.meanings & meaning ? found : undefined;
  }

  #visible(from: Scope, name: string, meaning: Meaning): Binding | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      let table = this.#tables.get(scope);
      if (!table) this.#tables.set(scope, (table = new Map(scope.bindings.map((own) => [own.name, own]))));
      const binding = table.get(name);
      if (binding && binding.meanings & meaning) return binding;
    }
    return undefined;
  }
}
