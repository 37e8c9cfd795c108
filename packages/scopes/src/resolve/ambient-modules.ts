import { stringOf } from './dialect';
import type { Scope } from './model';

/** It stands in a `declare module 'a'`, and so is that module's. */
export function describesModule(scope: Scope): boolean {
  for (let around: Scope | undefined = scope; around; around = around.parent)
    if (around.kind === 'namespace' && stringOf(around.node.id) !== undefined) return true;
  return false;
}
