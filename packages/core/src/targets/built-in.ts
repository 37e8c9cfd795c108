import { AlphanameError } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { TargetDefinition, TargetName } from './definition';

declare function require(path: string): { readonly definition: TargetDefinition };

// A run loads only the languages that it asks for. The paths are literal so that bundlers can follow them.
const loaders: Record<TargetName, () => ReturnType<typeof require>> = {
  python: () => require('./data/python'),
  pydantic: () => require('./data/pydantic'),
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

/** A built-in target's data, as written: `extends` is not yet followed. The name may be in any letter case. */
export function builtInTarget(name: string): TargetDefinition {
  const key = name.toLowerCase();
  if (Object.hasOwn(loaders, key)) return loaders[key as TargetName]().definition;
  throw new AlphanameError(
    'options',
    `Unknown target '${name}'.${didYouMean(key, targetNames)} The targets are ${targetNames.join(', ')}.`,
  );
}
