import {
  type Alias,
  type Binding,
  type Draft,
  draft,
  type Node,
  resolveAliases,
  type Settings,
  spellingOf,
} from '@alphaname/scopes/internal';
import { type Export, isAccess, type Summary, type ValueId } from './model';
import type { Receivers } from './receivers';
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
  readonly receivers: Receivers;
}

/** Each named export of a module, with the name that it would like. Without settings, none wants any. */
export function listExports(
  { specifiers, imports, receivers }: ExportSyntax,
  tracer: Tracer,
  bids: { readonly settings: Settings; readonly draft: Draft } | undefined,
): Pick<Summary, 'exports' | 'matchedRequests'> {
  const { text, locate, resolution } = tracer.analysis;
  const named = (node: Node, binding: Binding | undefined): Export => ({
    word: wordOf(node, text),
    location: locate(node),
    kind: binding?.kind ?? 'import',
    receiver: binding && receivers.ofBinding(binding),
  });

  const declared = new Set(resolution.exportedDeclarations.flatMap(({ bindings }) => bindings));
  const exports = [...declared]
    .filter(({ scope }) => scope.kind === 'program')
    .map((binding): Export => {
      const bid = bids?.draft.bidOf(binding);
      return { ...named(binding.node, binding), binding: binding.id, declared: true, bid };
    });

  const aliases: (Alias & { readonly entry: Export })[] = [];
  for (const { exported, local, value: from } of specifiers) {
    const name = spellingOf(exported)!;
    const binding = local && from === undefined ? tracer.bindingAt(local) : undefined;
    const value = from ?? (binding && imports.get(binding));
    const entry: Export = {
      ...named(exported, binding),
      value,
      local: local && { word: wordOf(local, text), syntax: 'export', binding: binding?.id },
    };
    const imported = value === undefined ? undefined : tracer.values[value]!;
    const follows = imported && isAccess(imported) && imported.word.name === name;
    if (!bids || follows || name === 'default' || exported.type !== 'Identifier') exports.push(entry);
    else if (binding?.name === name)
      exports.push({ ...entry, binding: binding.id, bid: bids.draft.bidOf(binding) });
    else aliases.push({ entry, exported, binding });
  }

  if (aliases.length === 0) return { exports, matchedRequests: new Set() };
  const standIns = resolveAliases(aliases);
  const { bidOf, matchedRequests } = draft(standIns, bids!.settings, locate);
  const byName = new Map(standIns.bindings.map((binding) => [binding.name, binding]));
  for (const { entry } of aliases) exports.push({ ...entry, bid: bidOf(byName.get(entry.word.name)!) });
  return { exports, matchedRequests };
}
