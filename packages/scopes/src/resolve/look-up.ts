import { cached } from '../cached';
import type { Binding, Scope } from './model';

const bindingsByName = cached(
  ({ bindings }: Scope) => new Map(bindings.map((binding) => [binding.name, binding])),
);

/** The nearest binding of a name, whatever its meaning. For the few names that are no occurrence, once all is bound. */
export function bindingNamed(name: string, from: Scope): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const binding = bindingsByName(scope).get(name);
    if (binding) return binding;
  }
  return undefined;
}
