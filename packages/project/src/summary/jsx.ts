// JSX is compiled to uses of exports that the source never spells.
import type { Binding, Node } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import type { Summary } from './model';

const FACTORY_PRAGMA = /@jsx(?:Frag)?\s+([$.\p{ID_Continue}]+)/gu;
const SOURCE_PRAGMA = /@jsxImportSource\s+([^\s*]+)/;

/** The members that compiled JSX reads from a variable, each as a path from it. */
export interface FactoryUse {
  readonly element: Node;
  readonly paths: readonly (readonly string[])[];
}

export function findFactoryUse(binding: Binding, analysis: Analysis): FactoryUse | undefined {
  if (!analysis.resolution.hasJsx || !binding.pin) return undefined;
  const indirect = binding.indirectOccurrences.find(({ form, node }) => form === 'implicit' && isJsx(node));
  if (!indirect) return undefined;
  if (binding.name === 'JSX') return { element: indirect.node, paths: [[]] };

  const pragmas = analysis.comments.flatMap(({ value }) => [...value.matchAll(FACTORY_PRAGMA)]);
  const factories = ['React', ...pragmas.map(([, path]) => path!), ...(analysis.options.jsxFactories ?? [])];
  const paths = factories
    .map((factory) => factory.split('.'))
    .filter(([root]) => root === binding.name)
    // A bare name may stand in for `React` itself, as `reactNamespace` does.
    .flatMap(([, ...path]) => (path.length > 0 ? [path] : [['createElement'], ['Fragment']]));
  // TypeScript looks for the types of elements beside the factory.
  return { element: indirect.node, paths: [...paths, ['JSX']] };
}

export function summarizeJsx(element: Node | undefined, { comments, locate }: Analysis): Summary['jsx'] {
  if (!element) return undefined;
  const importSource = comments.map(({ value }) => SOURCE_PRAGMA.exec(value)?.[1]).findLast(Boolean);
  return { location: locate(element), importSource };
}

export function isJsx({ type }: Node): boolean {
  return type === 'JSXElement' || type === 'JSXFragment';
}
