// The strings of a program that may lead to a module, though no import has them.
import { constantOf, dottedName, isScript, type Node, stringOf } from '@alphaname/scopes/internal';
import { specifiersIn } from '../modules/specifiers';

const PATH = /^\.\.?\/|\/\.\.\/|^\S+\.[cm]?[jt]sx?$/;
/** `src/orders.create`, `@/ui/Logo#Icon`, `index.handler` */
const EXPORT_IN_MODULE = /^[^\s:]+[.#][$\w]+$/;
/** `describe('orders.create', ...)` is prose. */
const TAKES_TITLE = /^(describe|context|suite|it|test|bench)(\.\w+)*$/;

/** Of a literal, or of a template with or without gaps. */
export function pathsIn(string: Node): string[] {
  const constant = constantOf(string);
  if (constant !== undefined)
    return PATH.test(constant) || EXPORT_IN_MODULE.test(constant) ? [constant] : importedBy(constant);
  if (string.type !== 'TemplateLiteral') return [];
  const pieces = string.quasis.map((quasi) => stringOf(quasi) ?? '');
  const end = pieces.at(-1)!;
  return [...pieces.flatMap(importedBy), ...(EXPORT_IN_MODULE.test(end) && !isScript(end) ? [end] : [])];
}

export function titleOf({ callee, arguments: [first, second] }: Node): Node | undefined {
  return second && TAKES_TITLE.test(dottedName(callee)) ? first : undefined;
}

/** A string may be a program itself: for a worker, for `node -e`, or in a page that is served. */
function importedBy(code: string): string[] {
  return /['"`]/.test(code) ? specifiersIn(code).filter((specifier) => /^[./]/.test(specifier)) : [];
}
