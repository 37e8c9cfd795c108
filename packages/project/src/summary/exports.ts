import { type Binding, Meaning, type Node, spellingOf, Use } from '@alphaname/scopes/internal';
import type { NamedExport } from './bids';
import type { Export, ValueId } from './model';
import { originOf } from './origin';
import { wordOf } from './syntax';
import type { Tracer } from './tracer';

/** An `exported` name of a specifier or of `export * as`. */
export interface ExportSpecifier {
  readonly exported: Node;
  readonly local?: Node;
  /** What it reads, if it has a `from`. */
  readonly value?: ValueId;
}

export interface ExportSyntax {
  readonly specifiers: readonly ExportSpecifier[];
  readonly imports: ReadonlyMap<Binding, ValueId>;
}

/** The ES exports of a module, apart from `export default` and `export *`. */
export function namedExportsOf({ specifiers, imports }: ExportSyntax, tracer: Tracer): NamedExport[] {
  const { text, locate, resolution } = tracer.analysis;
  const entryOf = (node: Node, binding: Binding | undefined): Export => ({
    word: wordOf(node, text),
    location: locate(node),
    kind: binding?.kind ?? 'import',
    isType: binding && !(binding.meanings & Meaning.Value),
    isUsedAtHome: binding?.occurrences.some(({ uses, form }) => !(uses & Use.Declare) && form !== 'export'),
    receiver: binding && tracer.receivers.ofBinding(binding),
    origin: binding && originOf(binding.node, tracer),
  });

  const declared = new Set(resolution.exportedDeclarations.flatMap(({ bindings }) => bindings));
  const exports = [...declared]
    .filter(({ scope }) => scope.kind === 'program')
    .map((binding): NamedExport => ({
      entry: { ...entryOf(binding.node, binding), declared: true },
      namesake: binding,
    }));

  for (const { exported, local, value: from } of specifiers) {
    const binding = local && from === undefined ? tracer.variables.at(local) : undefined;
    const entry: Export = {
      ...entryOf(exported, binding),
      value: from ?? (binding && imports.get(binding)),
      local: local && { word: wordOf(local, text), syntax: 'export', binding: binding?.id },
    };
    if (exported.type !== 'Identifier') exports.push({ entry });
    else if (binding?.name === spellingOf(exported)) exports.push({ entry, namesake: binding });
    else exports.push({ entry, alias: { exported, binding } });
  }
  return exports;
}
