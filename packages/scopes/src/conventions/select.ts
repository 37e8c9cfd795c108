// Which rules hold in one file.
import { cached, cachedOn } from '../cached';
import { append } from '../lists';
import { statementsOf, stringOf } from '../resolve/dialect';
import type { Resolution } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import type { Convention, ConventionSettings, Selected } from './definition';
import { type Globs, matchGlobs } from './paths';

const HEAD_COMMENTS = 40;
const NONE: ReadonlySet<Globs> = new Set();

export function selectRules(
  resolution: Resolution,
  { enabled, package: context }: ConventionSettings,
): readonly Selected[] {
  const index = indexOf(enabled);
  const imported = index.usedBy(importsOf(resolution));
  const used = new Set([
    ...imported,
    ...index.withSigns.filter((convention) => showsSignOf(convention, resolution)),
  ]);
  const installed = context && index.installedIn(context.dependencies);
  const path = context?.path ?? resolution.filename?.replaceAll('\\', '/');
  const byPath = path === undefined ? NONE : index.matching(path);
  // Most files use no framework, and have no path that one reads.
  if (used.size === 0 && !installed?.size && byPath.size === 0) return index.everywhere;

  return enabled.flatMap((convention) => {
    const isOn = !convention.packages || used.has(convention) || installed?.has(convention);
    return rulesOf(convention).filter(({ rule: { needs, files } }) => {
      if (files && !byPath.has(files)) return false;
      if (needs === 'import') return imported.has(convention);
      return isOn || needs === 'nothing' || (!needs && !context && files !== undefined);
    });
  });
}

/** The same objects for every file, so that what is derived from them can be remembered. */
const rulesOf = cached(({ rules, title }: ConventionSettings['enabled'][number]): Selected[] =>
  rules.map((rule) => ({ rule, title })),
);

function showsSignOf({ identifiers, pragmas }: Convention, { table, comments }: Resolution): boolean {
  if (identifiers?.some((name) => table.idOfName(name) !== undefined)) return true;
  // Pragmas stand at the head of a file.
  return Boolean(
    pragmas?.some((pragma) =>
      comments.slice(0, HEAD_COMMENTS).some(({ value }) => value.trimStart().startsWith(pragma)),
    ),
  );
}

/** What can be worked out once for all files. */
class Index {
  /** The rules that hold in any file at all. */
  readonly everywhere: readonly Selected[];
  readonly matching: (path: string) => ReadonlySet<Globs>;
  readonly withSigns: readonly Convention[];
  readonly installedIn = cached((dependencies: ReadonlySet<string>) => this.usedBy(dependencies));
  readonly #byPackage = new Map<string, Convention[]>();

  constructor(conventions: ConventionSettings['enabled']) {
    this.everywhere = conventions.flatMap((convention) =>
      rulesOf(convention).filter(
        ({ rule: { needs, files } }) =>
          !files && (needs === 'nothing' || (!convention.packages && needs !== 'import')),
      ),
    );
    this.matching = matchGlobs(
      conventions.flatMap(({ rules }) => rules.flatMap(({ files }) => (files ? [files] : []))),
    );
    this.withSigns = conventions.filter(({ identifiers, pragmas }) => identifiers ?? pragmas);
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

const indexOf = cached((conventions: ConventionSettings['enabled']) => new Index(conventions));

/** What the statements at the top of the file import or require. */
export const importsOf = cachedOn(({ scopes }: Resolution): string[] => {
  const specifiers: string[] = [];
  const add = (source: Child): void => {
    const specifier = stringOf(source);
    if (specifier) specifiers.push(specifier);
  };
  for (const statement of statementsOf(scopes[0]!.node)) {
    if (statement.type === 'VariableDeclaration')
      for (const { init } of statement.declarations) add(requiredBy(init));
    else if (statement.type === 'ExpressionStatement') add(requiredBy(statement.expression));
    else add(statement.source ?? (statement.moduleReference as Child)?.expression);
  }
  return specifiers;
});

function requiredBy(expression: Child): Node | undefined {
  while (expression?.type === 'MemberExpression') expression = expression.object;
  const isRequire = expression?.type === 'CallExpression' && expression.callee.name === 'require';
  return isRequire ? expression!.arguments[0] : undefined;
}
