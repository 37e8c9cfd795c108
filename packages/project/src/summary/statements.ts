import type { Location } from '@alphaname/core';
import { type Binding, constantOf, type Node, spellingOf, statementsOf } from '@alphaname/scopes/internal';
import type { CallTracer } from './calls';
import type { ExportSpecifier } from './exports';
import type { Export, ValueId } from './model';
import { partsOf } from './syntax';
import type { Tracer } from './tracer';

/** Reads the statements, calls and types that name another module. */
export class StatementReader {
  readonly imports = new Map<Binding, ValueId>();
  readonly specifiers: ExportSpecifier[] = [];
  readonly defaults: Export[] = [];
  readonly stars: ValueId[] = [];
  opaque: Location | undefined;
  exportAssignment: Node | undefined;
  readonly #topLevel: ReadonlySet<Node>;

  constructor(
    private readonly tracer: Tracer,
    private readonly calls: CallTracer,
  ) {
    this.#topLevel = new Set(statementsOf(tracer.analysis.program));
  }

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
        return this.calls.traceDynamicImport(node, node.source!);
      case 'TSImportType':
        return this.#importType(node);
      case 'TSImportEqualsDeclaration':
        return this.#importEquals(node);
      case 'TSModuleDeclaration':
        return this.#augmentation(node);
      case 'TSExportAssignment':
        if (this.#topLevel.has(node)) this.exportAssignment = node;
        return;
      case 'DeclareExportDeclaration':
      case 'DeclareExportAllDeclaration':
        if (node.source) tracer.escape(this.#request(node.source), node);
        if (this.#topLevel.has(node)) this.opaque ??= tracer.analysis.locate(node);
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
      const binding = tracer.variables.at(local)!;
      if (binding.scope.kind === 'program') this.imports.set(binding, id);
      tracer.traceImport(binding, id);
    }
  }

  #importEquals({ id: name, moduleReference, isExport }: Node): void {
    if (moduleReference.type !== 'TSExternalModuleReference') return;
    const { tracer } = this;
    const id = this.#request(moduleReference.expression);
    const binding = tracer.variables.at(name!)!;
    if (isExport || tracer.variables.isExported(binding)) tracer.escape(id, name!);
    if (binding.scope.kind === 'program') this.imports.set(binding, id);
    tracer.traceImport(binding, id);
  }

  #export(node: Node): void {
    const { tracer } = this;
    const module = node.source ? this.#request(node.source) : undefined;
    // In a `declare module`, it exports from some other module than this.
    if (!this.#topLevel.has(node)) return module === undefined ? undefined : tracer.escape(module, node);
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
    if (!this.#topLevel.has(node)) return;
    const word = { name: 'default', start: node.start, end: node.start };
    const value = node.declaration!;
    const binding = this.tracer.variables.at(value);
    const receiver = binding ? this.tracer.receivers.ofBinding(binding) : this.tracer.receivers.of(value);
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
