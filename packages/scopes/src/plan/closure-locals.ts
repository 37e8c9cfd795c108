// Where blocks have no scope and a closure shares the locals around it, as in Ruby, two bindings can meet though
// neither encloses the other:
//
//     const g = () => { let x = 2; };
//     for (const x of list) { g(); use(x); }
import type { Binding, Scope } from '../resolve/model';
import type { Clash } from './claim';
import { closesOver, isInBlock, isLocal } from './clashes';

/** By the key of a name, then by function. */
type ByFrame = Map<string, Map<Scope, Binding>>;

export class ClosureLocals {
  readonly #inBlocks: ByFrame = new Map();
  readonly #inClosures: ByFrame = new Map();

  find(binding: Binding, key: string): Clash | undefined {
    if (!isLocal(binding)) return undefined;
    let rival = isInBlock(binding) ? this.#inClosures.get(key)?.get(binding.scope.frame) : undefined;
    const inBlocks = this.#inBlocks.get(key);
    if (inBlocks) for (const frame of framesSeenBy(binding)) rival ??= inBlocks.get(frame);
    return rival && { rule: 'noShadowingInClosures', rival };
  }

  settle(binding: Binding, key: string): void {
    if (!isLocal(binding)) return;
    if (isInBlock(binding)) framesOf(this.#inBlocks, key).set(binding.scope.frame, binding);
    for (const frame of framesSeenBy(binding)) framesOf(this.#inClosures, key).set(frame, binding);
  }
}

function framesOf(table: ByFrame, key: string): Map<Scope, Binding> {
  return table.get(key) ?? table.set(key, new Map()).get(key)!;
}

function* framesSeenBy(binding: Binding): Generator<Scope> {
  for (let frame = binding.scope.frame.parent?.frame; frame; frame = frame.parent?.frame) {
    if (closesOver(frame, binding)) yield frame;
  }
}
