// What conventions say beyond a file's own bindings, for the parts that rename exports and members.
import { remembering } from '@alphaname/core/internal';
import type { NamePattern } from '../options/name-patterns';
import { DISABLED } from '../resolve/comments/directives';
import type { Resolution } from '../resolve/model';
import { BUILT_IN } from './built-in';
import type { ConventionSettings, LoaderRule } from './definition';
import { spellingsOf } from './imports';
import { isAmong, plainNamesOf } from './patterns';
import { reasonOf } from './reasons';

/** Names that must stay, and why. Plain data. */
export interface NamesRead {
  readonly names: readonly NamePattern[];
  readonly because: string;
}

export { isAmong, plainNamesOf };

/** The exports of this module that a framework looks up, whether or not it has them. */
export function exportsRead(resolution: Resolution, settings: ConventionSettings): NamesRead[] {
  if (resolution.isDisabled) return [{ names: ['*'], because: DISABLED.detail! }];
  const read = resolution
    .constraintsUnder(settings)
    .rules.flatMap(({ rule, title }): NamesRead[] =>
      'exports' in rule ? [{ names: rule.exports, because: reasonOf({ rule, title }) }] : [],
    );
  // `exports.A = ...` and `@typedef A` are one export, and only a binding of that name would rename both.
  const names = [...resolution.commentExports].flatMap(([name, binding]) => (binding ? [] : name));
  return names.length > 0
    ? [...read, { names, because: "a '@typedef' is exported under the same name" }]
    : read;
}

/** The members that a framework looks up on the classes and objects of this module. */
export function membersRead(resolution: Resolution, settings: ConventionSettings): NamesRead[] {
  if (resolution.isDisabled) return [{ names: ['*'], because: DISABLED.detail! }];
  return resolution
    .constraintsUnder(settings)
    .rules.flatMap(({ rule, title }) =>
      'members' in rule ? { names: rule.members, because: reasonOf({ rule, title }) } : [],
    );
}

/** Tells what the first argument of a call names, by the callee's dotted name: `jest.mock`, `import.meta.glob`. */
export type LoadedBy = (callee: string) => LoaderRule['argument'] | undefined;

export function loadersIn(resolution: Resolution, settings: ConventionSettings = BUILT_IN): LoadedBy {
  const rules = resolution
    .constraintsUnder(settings)
    .rules.flatMap(({ rule }) => ('loaders' in rule ? rule : []));
  return remembering((callee) => {
    const paths = spellingsOf(callee, resolution);
    return rules.find(({ loaders }) => paths.some((path) => isAmong(loaders, path)))?.argument;
  });
}
