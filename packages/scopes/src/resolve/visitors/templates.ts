// The few nodes of a Vue or Svelte component that JavaScript has no syntax for.
import { Meaning, Use } from '../model';
import type { Visitors } from '../walker';
import { declareTypeParameters } from './type-parameters';

// A name with no meaning finds no binding. It counts as a global, which keeps new names from capturing it.
export const templateVisitors: Visitors = {
  /** A name that a template looks up on the component's instance, past the bindings of its scripts. */
  FreeName: (walker, node, scope) => walker.refer(node, scope, Meaning.None, Use.Read),
  /** A prop, a member, a rune or `$slots`. The component or its framework provides it, so it is no use of a global. */
  ProvidedName: (walker, node, scope) => walker.refer(node, scope, Meaning.None, Use.Read, 'implicit'),
  /** A word of code that we cannot read, which may or may not be a name. */
  UnreadWord: (walker, node, scope) => walker.refer(node, scope, Meaning.None, Use.None),
  /** `<script generic="T">` */
  ComponentTypeParameters: declareTypeParameters,
};
