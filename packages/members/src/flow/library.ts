// What some well-known functions do with their arguments, where their types would mislead us. Most take `any`, and
// would pin all that they are given.
import { words } from '@alphaname/core/internal';
import type { Origins } from '../survey/origins';
import { ts } from '../typescript';

export type Behavior =
  /** Looks at no key of its first argument, and keeps it nowhere that we could get it back from. */
  | 'inspects'
  /** Shows the own keys of its arguments, at any depth. */
  | 'serializes'
  /** The same, by way of `toJSON`. */
  | 'stringifies'
  /** Lists the own keys of its first argument. */
  | 'lists-keys'
  /** Lists the keys of its first argument, which may be a prototype. */
  | 'lists-names'
  /** Takes an object and then a key of it. */
  | 'takes-key'
  /** Takes a key of its receiver. */
  | 'tests-key'
  /** Copies the keys of its later arguments to the first. */
  | 'assigns'
  /** Shows a handler each key that is used on its result. */
  | 'proxies'
  /** Takes a tag and then its props, as JSX does. */
  | 'makes-element'
  /** Runs a text as code. */
  | 'evaluates'
  /** Only passes its arguments on, though it is no part of the language. */
  | 'passes';

const BEHAVIORS: ReadonlyMap<string, Behavior> = new Map(
  Object.entries({
    inspects: `String Number Boolean Array.isArray Object.is Object.isFrozen Object.isSealed Object.isExtensible
      Number.isFinite Number.isInteger Number.isNaN Number.isSafeInteger ArrayBuffer.isView
      WeakMap.has WeakMap.delete WeakSet.add WeakSet.has WeakSet.delete Set.has Set.delete Map.has Map.delete`,
    stringifies: 'JSON.stringify',
    serializes: 'console.* util.inspect util.format',
    'lists-keys': 'Object.keys',
    'lists-names': 'Object.getOwnPropertyNames Object.getOwnPropertyDescriptors Reflect.ownKeys',
    'takes-key': `Object.defineProperty Object.getOwnPropertyDescriptor Object.hasOwn Reflect.get Reflect.set
      Reflect.has Reflect.defineProperty Reflect.deleteProperty Reflect.getOwnPropertyDescriptor`,
    'tests-key': '*.hasOwnProperty *.propertyIsEnumerable',
    assigns: 'Object.assign Object.setPrototypeOf',
    proxies: 'Proxy Proxy.revocable',
    'makes-element':
      'createElement cloneElement h jsx jsxs jsxDEV *.createElement *.cloneElement *.createFactory',
    evaluates: 'eval Function',
    passes: 'setTimeout setInterval setImmediate queueMicrotask structuredClone process.nextTick',
  }).flatMap(([behavior, names]) => words(names).map((name) => [name, behavior as Behavior] as const)),
);

/** An assertion compares and prints its arguments, but calls no method of theirs. */
export const ASSERTIONS: ReadonlySet<string> = new Set(['expect', 'assert', 'expectTypeOf']);

export function behaviorOf(owner: string | undefined, name: string): Behavior | undefined {
  if (owner === undefined) return BEHAVIORS.get(name);
  return BEHAVIORS.get(`${owner}.${name}`) ?? BEHAVIORS.get(`${owner}.*`) ?? BEHAVIORS.get(`*.${name}`);
}

/** By its declaration a function is known under any name, as after `const { keys } = Object`. */
export function behaviorOfSignature({ declaration }: ts.Signature, origins: Origins): Behavior | undefined {
  if (!declaration?.parent || origins.of(declaration) === 'own') return undefined;
  const holder = ts.isModuleBlock(declaration.parent) ? declaration.parent.parent : declaration.parent;
  const owner = nameOf(holder)
    ?.replace(/Constructor$/, '')
    .replace('Console', 'console');
  const name = nameOf(declaration);
  if (name === undefined) return owner === undefined ? undefined : behaviorOf(undefined, owner);
  return behaviorOf(owner === 'global' ? undefined : owner, name);
}

function nameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name))
    ? name.text.replace('node:', '')
    : undefined;
}
