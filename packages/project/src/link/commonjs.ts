// What a CommonJS module's object allows that a namespace does not: it can be written to, copied, and called.
import type { Location } from '@alphaname/core';
import type { Pin } from '@alphaname/scopes/internal';
import type { Module, ModuleSet } from '../modules/model';
import { type Access, isAccess, type ModuleRequest } from '../summary/model';
import type { ExportTable, Family } from './export-table';
import type { Pins } from './pins';

/** Calling one of these on a function does not show it the function's properties. */
const CALLS_FUNCTION = new Set(['call', 'apply', 'bind']);

export class CommonJsUses {
  /** The methods that are taken off their object somewhere, and so may be called on another. */
  readonly #detached = new Map<Family, Location | undefined>();
  readonly #hasCommonJs = new Map<ModuleSet, boolean>();

  constructor(
    private readonly table: ExportTable,
    private readonly pins: Pins,
  ) {}

  /** `require` gives an ES module's export of this name in place of the namespace. */
  noteRequest({ required, location }: ModuleRequest, moduleSet: ModuleSet): void {
    if (required && this.table.lookUp(moduleSet, 'module.exports').length > 0)
      this.pins.expose(moduleSet, { cause: 'default', location });
  }

  /** `families` are the exports that the access may mean. */
  noteAccess(user: Module, access: Access, moduleSet: ModuleSet, families: readonly Family[]): void {
    const { word, called, written } = access;
    if (!called && !written)
      for (const family of families) this.#detached.set(family, access.escape?.location);
    if (!this.#isCommonJs(moduleSet)) return;
    if (word.name === 'default' || word.name === 'module.exports')
      return this.#noteDefault(user, access, moduleSet, families);
    if (families.length > 0 || moduleSet.doubt) return;

    // It is inherited, as `hasOwnProperty` is, or someone has added it.
    if (called && !CALLS_FUNCTION.has(word.name))
      this.pins.expose(moduleSet, { cause: 'this', location: called });
    // It may be meant for a module that copies this one, as a method's `this.a` is.
    for (const module of moduleSet.modules) {
      for (const family of this.table.around(module, word.name))
        this.pins.pin(family, { cause: 'shared', location: called ?? written?.location });
    }
  }

  /** After all uses have been noted. */
  finish(modules: readonly Module[]): void {
    for (const module of modules) {
      const { commonJs, exports, stars, values } = module.summary;
      if (!commonJs) continue;
      // Unlike those of `export *`, copied names may overwrite the module's own.
      for (const star of stars) {
        const { modules: copied, doubt } = module.imported.get(star)!;
        const { location } = values[star] as ModuleRequest;
        if (doubt || copied.length === 0) this.pins.expose(module, { cause: 'opaque', location });
      }
      for (const entry of exports) {
        const family = this.table.familyOf(entry);
        if (entry.thisValue !== undefined && this.#detached.has(family))
          this.#pinReadsOf(entry.thisValue, module, {
            cause: 'detached',
            location: this.#detached.get(family) ?? entry.location,
          });
      }
    }
  }

  /** To Node the default import is the whole object, and to compilers its `default` property if it has one. */
  #noteDefault(user: Module, access: Access, moduleSet: ModuleSet, families: readonly Family[]): void {
    const { values, exports } = user.summary;
    const request = values[access.of]!;
    if (families.length > 0 && !isAccess(request) && (request.required ?? request.own)) return;
    const modules = moduleSet.modules.filter(({ summary }) => summary.commonJs);
    const hasDefault = ({ summary }: Module): boolean =>
      summary.exports.some(({ word }) => word.name === 'default');
    const passedOn = modules.flatMap((module) => this.table.modulesIn(this.table.closureOf(module).below));
    if (
      access.word.name === 'default' &&
      !moduleSet.doubt &&
      families.length === 0 &&
      !passedOn.some(hasDefault)
    )
      return;

    const id = values.indexOf(access);
    const isReadFrom =
      access.escape ??
      (values.some((value) => isAccess(value) && value.of === id) ||
        exports.some(({ value }) => value === id));
    const location = isAccess(request) ? undefined : request.location;
    if (isReadFrom)
      for (const module of modules)
        this.pins.expose(module, { cause: moduleSet.doubt ?? 'default', location });
  }

  #pinReadsOf(id: number, module: Module, pin: Pin): void {
    for (const value of module.summary.values) {
      if (isAccess(value) && value.of === id)
        this.pins.exposeName(module.imported.get(id)!, value.word.name, pin);
    }
  }

  #isCommonJs(moduleSet: ModuleSet): boolean {
    if (!this.#hasCommonJs.has(moduleSet))
      this.#hasCommonJs.set(
        moduleSet,
        moduleSet.modules.some(({ summary }) => summary.commonJs),
      );
    return this.#hasCommonJs.get(moduleSet)!;
  }
}
