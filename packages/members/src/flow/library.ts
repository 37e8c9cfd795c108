// What some well-known functions do with the keys of their arguments, which their types do not tell.
import { words } from '@alphaname/core/internal';
import type { Origins } from '../survey/origins';
import { ts } from '../typescript';

export type Behavior =
  /** Shows the own keys of its arguments, at any depth. */
  | 'serializes'
  /** The same, by way of `toJSON`. */
  | 'stringifies'
  /** Gives data whose keys come from a text. */
  | 'parses'
  /** Lists the own keys of its first argument. */
  | 'lists-keys'
  /** Lists the keys of its first argument, which may be a prototype. */
  | 'lists-names'
  /** Lists the values of its first argument. */
  | 'lists-values'
  /** Takes an object and then a key of it. */
  | 'takes-key'
  /** Takes a key of its receiver. */
  | 'tests-key'
  /** Gives an object whose keys come from strings. */
  | 'builds-keys'
  /** Copies the keys of its later arguments to the first. */
  | 'assigns'
  /** Shows a handler each key that is used on its result. */
  | 'proxies'
  /** Keeps its arguments in its receiver. */
  | 'stores'
  /** Runs a text as code. */
  | 'evaluates'
  /** Only passes its arguments on, though it is no part of the language. */
  | 'passes';

const BEHAVIORS: ReadonlyMap<string, Behavior> = new Map(
  Object.entries({
    stringifies: 'JSON.stringify',
    serializes: 'console.* *.postMessage postMessage util.inspect util.format',
    parses: 'JSON.parse',
    'lists-keys': 'Object.keys Object.entries Object.getOwnPropertyDescriptors',
    'lists-values': 'Object.values',
    'lists-names': 'Object.getOwnPropertyNames Reflect.ownKeys',
    'takes-key': `Object.defineProperty Object.getOwnPropertyDescriptor Object.hasOwn Reflect.get Reflect.set
      Reflect.has Reflect.defineProperty Reflect.deleteProperty Reflect.getOwnPropertyDescriptor`,
    'tests-key': '*.hasOwnProperty *.propertyIsEnumerable',
    'builds-keys': 'Object.fromEntries Object.groupBy',
    assigns: 'Object.assign Object.setPrototypeOf',
    proxies: 'Proxy Proxy.revocable',
    stores: 'Array.push Array.unshift Array.splice Array.fill Map.set WeakMap.set Set.add',
    evaluates: 'eval Function',
    passes: 'setTimeout setInterval setImmediate queueMicrotask structuredClone process.nextTick',
  }).flatMap(([behavior, names]) => words(names).map((name) => [name, behavior as Behavior] as const)),
);

/** Assertions compare their arguments with each other, and that holds under any spelling. */
export const ASSERTIONS: ReadonlySet<string> = new Set(['expect', 'assert', 'expectTypeOf']);

export function behaviorOf(owner: string | undefined, name: string): Behavior | undefined {
  if (owner === undefined) return BEHAVIORS.get(name);
  return BEHAVIORS.get(`${owner}.${name}`) ?? BEHAVIORS.get(`${owner}.*`) ?? BEHAVIORS.get(`*.${name}`);
}

/** By its declaration a function is known under any name, as after `const { keys } = Object`. */
export function behaviorOfSignature({ declaration }: ts.Signature, origins: Origins): Behavior | undefined {
  if (!declaration || origins.of(declaration) === 'own') return undefined;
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
