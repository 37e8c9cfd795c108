import { forEachChild, stringOf } from './dialect';
import type { Environment } from './environment';
import { type Binding, Meaning, pin, type Scope, varScope } from './model';
import type { Node } from './node';

/** Pins the bindings that code given to a direct `eval` could name. */
export class EvalReach {
  /** So that a thousand calls do not each go over the whole program's bindings. */
  readonly #unreached = new Map<Scope, readonly Binding[]>();

  constructor(private readonly environment: Environment) {}

  /** The environment must be that of `scope`. */
  pinFrom(scope: Scope, call: Node): void {
    for (let around: Scope | undefined = scope; around; around = around.parent) {
      around.evaluates = true;
      const unreached: Binding[] = [];
      for (const binding of this.#unreached.get(around) ?? around.bindings) {
        if (this.#reaches(scope, binding)) pin(binding, 'eval', call);
        else unreached.push(binding);
      }
      this.#unreached.set(around, unreached);
    }
  }

  #reaches(scope: Scope, binding: Binding): boolean {
    if (!(binding.meanings & Meaning.Value)) return false;
    // Sloppy code can declare a `var` of the function, which meets every namesake on its way out of the blocks.
    if (!scope.strict && binding.scope.frame === scope.frame) return true;
    const hidesFrom = scope.strict ? scope : varScope(scope);
    let inner = this.environment.innermost(binding.nameId)!;
    for (; inner !== binding; inner = inner.shadowed!) {
      if (inner.meanings & Meaning.Value && inner.scope.index <= hidesFrom.index) return false;
    }
    return true;
  }
}

/** The words in a program's strings, any of which an `eval` might run as code. */
export function wordsInStrings(program: Node): Set<string> {
  const words = new Set<string>();
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type.endsWith('Literal') || node.type === 'TemplateElement') {
      for (const word of stringOf(node)?.match(/[$\p{ID_Continue}]+/gu) ?? []) words.add(word);
    }
    forEachChild(node, (child) => void pending.push(child));
  }
  return words;
}
