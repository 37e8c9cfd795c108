import type { Location } from '@alphaname/core';
import {
  type Binding,
  type Draft,
  draft,
  type Node,
  type Settings,
  spellingOf,
  statementsOf,
} from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { CallTracer, traceDynamicImport } from './calls';
import { traceDocComments } from './doc-comments';
import { type ExportSpecifier, listExports } from './exports';
import { summarizeJsx } from './jsx';
import type { Export, Summary, ValueId } from './model';
import { Receivers } from './receivers';
import { survey } from './survey';
import { constantOf, partsOf } from './syntax';
import { Tracer } from './tracer';

/** Reduces a module to what it exports and what it uses of others. A module that is only read gets no settings. */
export function summarize(analysis: Analysis, settings?: Settings): Summary {
  const { program, resolution, locate } = analysis;
  const surveyed = survey(program);
  const receivers = new Receivers(surveyed);
  const drafted: Draft | undefined = settings && draft(resolution, settings, locate);
  const tracer = new Tracer(analysis, surveyed.parents, drafted);
  const reader = new Reader(
    tracer,
    new CallTracer(tracer, surveyed),
    receivers,
    new Set(statementsOf(program)),
  );
  for (const node of surveyed.moduleSyntax) reader.read(node);

  const { specifiers, imports, stars, defaults } = reader;
  traceDocComments(new Map([...imports].map(([{ name }, id]) => [name, id])), tracer);
  const bids = settings && drafted && { settings, draft: drafted };
  const { exports, matchedRequests } = listExports({ specifiers, imports, receivers }, tracer, bids);
  const isProp = ({ word }: Export): boolean => analysis.component?.exportsFromInstance(word.start) ?? false;
  const commonJs = resolution.globals.get('exports') ?? resolution.globals.get('module');
  const isCommonJs = commonJs && resolution.sourceType !== 'module';
  return {
    values: tracer.values,
    exports: [...exports.filter((entry) => !isProp(entry)), ...defaults],
    props: exports.filter(isProp),
    stars,
    opaque: isCommonJs ? locate(commonJs.firstOccurrence.node) : reader.opaque,
    jsx: summarizeJsx(surveyed.element, analysis),
    readFromThis: new Map([...receivers.members].map(([name, key]) => [name, locate(key)])),
    names: drafted?.names ?? new Set(),
    matchedRequests,
  };
}

/** Reads the statements, calls and types that name another module. */
class Reader {
  readonly imports = new Map<Binding, ValueId>();
  readonly specifiers: ExportSpecifier[] = [];
  readonly defaults: Export[] = [];
  readonly stars: ValueId[] = [];
  opaque: Location | undefined;

  constructor(
    private readonly tracer: Tracer,
    private readonly calls: CallTracer,
    private readonly receivers: Receivers,
    private readonly topLevel: ReadonlySet<Node>,
  ) {}

  read(node: Node): void {
    const { tracer } = this;
    switch (node.type) {
      case 'ImportDeclaration':
        return this.#import(node);
      case 'ExportNamedDeclaration':
      case 'ExportAllDeclaration':
        return this.#export(node);
      case 'ExportDefaultDeclaration':
        return this.#exportDefault(node);
      case 'ImportExpression':
        return traceDynamicImport(node, node.source!, tracer);
      case 'TSImportType':
        return this.#importType(node);
      case 'TSExternalModuleReference':
        return tracer.escape(this.#request(node.expression), node, 'require');
      case 'TSModuleDeclaration':
        return this.#augmentation(node);
      case 'TSExportAssignment':
      case 'DeclareExportDeclaration':
      case 'DeclareExportAllDeclaration':
        if (node.source) tracer.escape(this.#request(node.source), node);
        if (this.topLevel.has(node)) this.opaque ??= tracer.analysis.locate(node);
        return;
      default:
        return this.calls.trace(node);
    }
  }

  #request(source: Node, tentative = false): ValueId {
    const location = this.tracer.analysis.locate(source);
    return this.tracer.add({ specifier: constantOf(source) ?? '', location, tentative });
  }

  #import({ source, specifiers }: Node): void {
    const { tracer } = this;
    // An import for its effects alone uses no name, wherever it leads.
    if (specifiers.length === 0) return void this.#request(source!, true);
    const module = this.#request(source!);
    for (const { type, local, imported } of specifiers) {
      let id = module;
      if (type === 'ImportDefaultSpecifier') id = tracer.fixedAccess(module, 'default', local, 'special');
      if (type === 'ImportSpecifier')
        id = tracer.access(module, imported, {
          local: tracer.localOf(local, spellingOf(imported)!, 'import'),
        });
      const binding = tracer.bindingAt(local)!;
      if (binding.scope.kind === 'program') this.imports.set(binding, id);
      tracer.traceImport(binding, id);
    }
  }

  #export(node: Node): void {
    const { tracer } = this;
    const module = node.source ? this.#request(node.source) : undefined;
    // In a `declare module`, it exports from some other module than this.
    if (!this.topLevel.has(node)) return module === undefined ? undefined : tracer.escape(module, node);
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) this.specifiers.push({ exported: node.exported, value: module });
      else this.stars.push(module!);
      return;
    }
    for (const { type, local, exported } of node.specifiers) {
      let value = module;
      if (type === 'ExportDefaultSpecifier')
        value = tracer.fixedAccess(module!, 'default', exported, 'special');
      else if (local && module !== undefined) value = tracer.access(module, local, { reexported: true });
      this.specifiers.push({ exported, local, value });
    }
  }

  #exportDefault(node: Node): void {
    if (!this.topLevel.has(node)) return;
    const word = { name: 'default', start: node.start, end: node.start };
    const value = node.declaration!;
    const binding = value.type === 'Identifier' ? this.tracer.bindingAt(value) : undefined;
    const receiver = binding ? this.receivers.ofBinding(binding) : this.receivers.of(value);
    this.defaults.push({ word, location: this.tracer.analysis.locate(node), kind: 'const', receiver });
  }

  #importType(node: Node): void {
    let id = this.#request(node.source ?? node.argument);
    for (const part of node.qualifier ? partsOf(node.qualifier) : []) id = this.tracer.access(id, part);
    this.tracer.traceExpression(node, { id });
  }

  /** The block of `declare module './a'` merges with the module's exports, and sees them without an import. */
  #augmentation(node: Node): void {
    if (constantOf(node.id!) === undefined) return;
    const module = this.#request(node.id!, true);
    const { scopes } = this.tracer.analysis.resolution;
    const block = scopes[0]!.children.find((scope) => scope.node === node);
    for (const scope of block ? scopes.slice(block.index, block.lastIndex + 1) : []) {
      for (const { name, node: use, binding } of scope.occurrences) {
        if (binding && binding.scope.index > block!.index) continue;
        this.tracer.escape(this.tracer.fixedAccess(module, name, use, 'augmented'), use);
      }
    }
  }
}
