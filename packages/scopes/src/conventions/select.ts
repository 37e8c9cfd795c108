// Which rules hold in one file.
import { cached } from '../cached';
import { append } from '../lists';
import { statementsOf, stringOf } from '../resolve/dialect';
import type { Resolution } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import type { Convention, ConventionRule, ConventionSettings } from './definition';
import { pathPattern } from './patterns';

export interface Selected<Rule = ConventionRule> {
  readonly rule: Rule;
  /** The convention's. */
  readonly title: string;
}

const HEAD_COMMENTS = 40;

export function selectRules(
  resolution: Resolution,
  { enabled, package: context }: ConventionSettings,
): Selected[] {
  const index = indexOf(enabled);
  const imported = index.usedBy(importsOf(resolution));
  const installed = context && index.installedIn(context.dependencies);
  const path = context?.path ?? resolution.filename?.replaceAll('\\', '/');
  const isUsed = (name: string): boolean => resolution.table.idOfName(name) !== undefined;
  // Pragmas stand at the head of a file.
  const head = resolution.comments.slice(0, HEAD_COMMENTS);
  const hasPragma = (pragma: string): boolean =>
    head.some(({ value }) => value.trimStart().startsWith(pragma));

  const selected: Selected[] = [];
  for (const convention of enabled) {
    const { title, packages, identifiers, pragmas, rules } = convention;
    const isImported = imported.has(convention);
    const isOn =
      !packages ||
      isImported ||
      installed?.has(convention) ||
      identifiers?.some(isUsed) ||
      pragmas?.some(hasPragma);
    for (const rule of rules) {
      const { needs, files } = rule;
      const pathMayDo = !needs && !context && files !== undefined;
      if (!(needs === 'import' ? isImported : isOn || needs === 'nothing' || pathMayDo)) continue;
      if (!files || (path !== undefined && pathPattern(files).test(path))) selected.push({ rule, title });
    }
  }
  return selected;
}

class PackageIndex {
  readonly #byPackage = new Map<string, Convention[]>();
  readonly installedIn = cached((dependencies: ReadonlySet<string>) => this.usedBy(dependencies));

  constructor(conventions: readonly Convention[]) {
    for (const convention of conventions) {
      for (const name of convention.packages ?? []) append(this.#byPackage, name, convention);
    }
  }

  /** A specifier counts for its package: `next/server`, `astro:content`, `@nestjs/core/x`. */
  usedBy(specifiers: Iterable<string>): Set<Convention> {
    const used = new Set<Convention>();
    for (const specifier of specifiers) {
      const [first = '', second] = specifier.split(/[/:]/, 2);
      for (const name of first.startsWith('@') ? [`${first}/${second}`, `${first}/*`] : [first]) {
        for (const convention of this.#byPackage.get(name) ?? []) used.add(convention);
      }
    }
    return used;
  }
}

const indexOf = cached((conventions: readonly Convention[]) => new PackageIndex(conventions));

/** What the statements at the top of the file import or require, apart from relative paths. */
function importsOf({ scopes }: Resolution): string[] {
  const specifiers: string[] = [];
  const add = (source: Child): void => {
    const specifier = stringOf(source);
    if (specifier && !specifier.startsWith('.')) specifiers.push(specifier);
  };
  for (const statement of statementsOf(scopes[0]!.node)) {
    if (statement.type === 'VariableDeclaration')
      for (const { init } of statement.declarations) add(requiredBy(init));
    else if (statement.type === 'ExpressionStatement') add(requiredBy(statement.expression));
    else add(statement.source ?? (statement.moduleReference as Child)?.expression);
  }
  return specifiers;
}

function requiredBy(expression: Child): Node | undefined {
  while (expression?.type === 'MemberExpression') expression = expression.object;
  const isRequire = expression?.type === 'CallExpression' && expression.callee.name === 'require';
  return isRequire ? expression!.arguments[0] : undefined;
}
