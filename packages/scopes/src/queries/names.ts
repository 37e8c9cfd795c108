import type { Location } from '@alphaname/core';
import { check, compileRules, nameKinds } from '@alphaname/core/internal';
import type { RenameOptions } from '../options/options';
import { checkOptions } from '../options/settings';
import { plan } from '../plan/plan';
import type { Binding, Resolution } from '../resolve/model';
import type { AnyNode } from '../resolve/node';
import { FreshNames } from './fresh-names';
import type { Names } from './model';
import type { Views } from './views';

/** The planner needs a place for every binding, even in an AST that was built by hand. */
const START: Location = { line: 1, column: 1 };

export function planNames(
  resolution: Resolution,
  views: Views,
  options: RenameOptions,
  locate: (node: AnyNode) => Location | undefined,
): Names {
  const settings = checkOptions(options);
  const { names, renames, diagnostics } = plan(resolution, settings, (node) => locate(node) ?? START);
  const nameOf = (binding: Binding): string => names.get(binding) ?? binding.name;
  let freshNames: FreshNames | undefined;
  return {
    renames,
    diagnostics,
    of: (binding) => nameOf(views.source(binding)),
    fresh(scope, preferred = 'tmp', kind = 'variable') {
      check.aString(preferred, 'A name');
      check.oneOf(nameKinds)(kind, 'kind');
      freshNames ??= new FreshNames(
        options.target === undefined ? compileRules({ ...options, target: 'javascript' }) : settings.rules,
        resolution,
        (binding) => ({ name: nameOf(binding), kind: views.binding(binding).nameKind }),
      );
      return freshNames.create(views.source(scope), preferred, kind);
    },
  };
}
