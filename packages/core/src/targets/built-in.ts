import { AlphanameError } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { TargetDefinition, TargetName } from './definition';

declare function require(path: string): { readonly definition: TargetDefinition };

// A run loads only the languages that it asks for. The paths are literal so that bundlers can follow them.
const loaders: Record<TargetName, () => ReturnType<typeof require>> = {
  python: () => require('./data/python'),
  javascript: () => require('./data/javascript'),
  typescript: () => require('./data/typescript'),
  c: () => require('./data/c'),
  cpp: () => require('./data/cpp'),
  java: () => require('./data/java'),
  csharp: () => require('./data/csharp'),
  go: () => require('./data/go'),
  rust: () => require('./data/rust'),
  ruby: () => require('./data/ruby'),
  php: () => require('./data/php'),
  lua: () => require('./data/lua'),
  ocaml: () => require('./data/ocaml'),
  kotlin: () => require('./data/kotlin'),
  es3: () => require('./data/es3'),
};

export const targetNames = Object.keys(loaders) as readonly TargetName[];

/** A built-in target's data, as written: `extends` is not yet followed. */
export function builtInTarget(name: string): TargetDefinition {
  if (Object.hasOwn(loaders, name)) return loaders[name as TargetName]().definition;
  throw new AlphanameError(
    'options',
    `Unknown target '${name}'.${didYouMean(name, targetNames)} The targets are ${targetNames.join(', ')}.`,
  );
}
