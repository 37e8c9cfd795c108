// What a module's comments and conventions add to its summary.
import { type Binding, draft, exportsRead, type Settings } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { type Export, isAccess, type Summary, type Value } from './model';

export function withComments(summary: Summary, analysis: Analysis, settings?: Settings): Summary {
  const { resolution } = analysis;
  const declared = analysis.options.commentTypes
    ? resolution.bindings.filter(({ isInComment }) => isInComment)
    : [];
  const byStart = new Map(declared.map((binding) => [binding.node.start, binding]));
  return {
    ...summary,
    values: summary.values.map((value) =>
      resolution.isDisabled ? frozen(value) : withLocalBinding(value, byStart),
    ),
    exports: [...summary.exports, ...typedefExports(analysis, settings)],
    exportsRead: settings && exportsRead(resolution, settings.conventions),
  };
}

/** In a file with `// alphaname: disable`, no name that is read from another module can be respelled. */
function frozen(value: Value): Value {
  return isAccess(value) ? value : { ...value, fixed: { cause: 'disabled', location: value.location } };
}

/** The `a` of `@import { a }` is a binding if requests can reach it. */
function withLocalBinding(value: Value, byStart: ReadonlyMap<number, Binding>): Value {
  if (!isAccess(value) || !value.local) return value;
  const binding = byStart.get(value.local.word.start);
  return binding ? { ...value, local: { ...value.local, binding: binding.id } } : value;
}

/** A type that shares its name with a variable is exported together with that. */
function typedefExports({ resolution, locate }: Analysis, settings?: Settings): Export[] {
  const bindings = [...resolution.commentExports.values()].filter(
    (binding) => binding?.isInComment,
  ) as Binding[];
  const drafted = bindings.length > 0 && settings ? draft(resolution, settings, locate) : undefined;
  return bindings.map((binding) => {
    const { name, node, kind, id } = binding;
    const word = { name, start: node.start, end: node.end };
    return {
      word,
      location: locate(node),
      kind,
      binding: id,
      declared: true,
      isType: true,
      bid: drafted?.bidOf(binding),
    };
  });
}
