// `function Point() {}` is a class, and keeps its capital, if some other file has `new Point()`. Spelling decides which
// function that means: a mistake only keeps a capital.
import { lazyPattern } from '@alphaname/core/internal';
import {
  type Binding,
  keyOf,
  parentOf,
  propertyNameOf,
  type Resolution,
  spellingOf,
  Use,
} from '@alphaname/scopes/internal';

const CAPITAL = lazyPattern(String.raw`^[_$]*\p{Lu}`, '');

/** What a program calls with `new` and may have from another file, by the name that it has there. */
export function constructedBy(resolution: Resolution): string[] {
  const names = new Set(resolution.constructedNames);
  for (const binding of names.size > 0 ? resolution.scopes[0]!.bindings : []) {
    if (!(binding.uses & Use.Construct)) continue;
    if (binding.uses & Use.NameFunction) names.delete(binding.name);
    else names.add(originalNameOf(binding, resolution) ?? binding.name);
  }
  return [...names];
}

/** The `A` of `import { A as B }`, `const { A: B } = c` or `const B = c.A`. */
function originalNameOf({ node }: Binding, resolution: Resolution): string | undefined {
  const parent = parentOf(resolution, node);
  if (parent?.imported) return spellingOf(parent.imported);
  return parent?.init ? propertyNameOf(parent.init) : keyOf(parent);
}

export function losesCapital(from: string, to: string): boolean {
  return !/^[a-z]/.test(from) && CAPITAL().test(from) && !CAPITAL().test(to);
}

/** Has the planner take these top-level names for classes. */
export function markConstructors({ scopes }: Resolution, names: readonly string[] | undefined): void {
  for (const binding of names ? scopes[0]!.bindings : [])
    if (names!.includes(binding.name)) binding.uses |= Use.Construct;
}
