import { isLegalBindingName } from '@alphaname/scopes/internal';
import type { Module, ModuleSet } from '../modules/model';
import type { Cause, Obstacle } from '../summary/model';
import { type ExportTable, type Family, starredBy } from './export-table';
import type { Spans } from './spans';

/** Completes "... cannot be renamed: ". */
const EXPLANATIONS: Readonly<Record<Obstacle, string>> = {
  entry: 'it is public, by an entry module',
  public: 'it is public, as its package.json offers its module',
  untraced: 'it may be public',
  unimported: 'nothing imports it, so something that we cannot see may use it',
  'unimported-barrel': 'a module that nothing imports passes it on',
  mentioned: 'something that this run does not rewrite uses its name',
  escape: 'a module object that has it is used as a whole',
  indexed: 'a module object that has it is indexed',
  require: "its module is reached by a 'require' that cannot be followed",
  string: 'a call names its module in a string',
  'string-export': 'a string names it together with its module',
  path: 'the path of its module may be given to a loader',
  computed: "a computed import or 'require' may reach its module",
  augmented: "a 'declare module' block names it",
  this: "a function that uses 'this', or may, is called on a module object that has it",
  'this-member': "a function that may be called on its module object reads it from 'this'",
  detached: "a method that is taken off its module object reads it from 'this'",
  config: "its module is a tool's config",
  data: "its module holds plain data and nothing loads it, so it may be a tool's config",
  default: 'it is read from an import that Node and compilers take for different objects',
  typed: 'a type that is not rewritten may spell it',
  shared: 'it is on an object that more than one module fills',
  then: "its module is imported dynamically and exports 'then'",
  fallback: 'it is read from an import that has a fallback',
  jsx: 'JSX is compiled to code that uses it by this name',
  convention: 'a framework looks it up by its name',
  disabled: "a file with an 'alphaname: disable' comment uses it",
  outside: 'a file outside this run uses or declares it',
  unresolved: 'an import that cannot be resolved may mean its module',
  built: 'an import may reach a built or installed copy of its module',
  opaque: 'it is exported together with names that cannot be seen',
  foreign: 'it is passed on from a module whose names stay',
  special: 'its name means something to the language or to loaders',
  binding: 'a binding that is exported under this name is pinned',
};

export function explain({ obstacle, detail }: Cause): string {
  if (obstacle === 'mentioned' || obstacle === 'convention') return detail!;
  return EXPLANATIONS[obstacle] + (detail ? `, as ${detail}` : '');
}

const SPECIAL_NAMES = new Set(['default', 'then', '__esModule', '__proto__']);

export function canBeExportedAs(name: string): boolean {
  return !SPECIAL_NAMES.has(name) && isLegalBindingName(name);
}

/** Marks the families that must keep their names. The first cause is the one reported. */
export class Pins {
  readonly #exposed = new Set<Module | ModuleSet>();

  constructor(private readonly table: ExportTable) {}

  pin(family: Family, cause: Cause): void {
    const pending = [family];
    for (const next of pending) {
      if (next.pin) continue;
      next.pin = cause;
      for (const follower of next.followers) pending.push(follower);
    }
  }

  /** Code that cannot be seen may use this name of a module set, and whatever it holds. */
  exposeName(moduleSet: ModuleSet, name: string, cause: Cause): void {
    const families = this.table.lookUp(moduleSet, name);
    for (const family of families) this.pin(family, cause);
    for (const namespace of namespacesIn(families)) this.expose(namespace, cause);
  }

  /** Code that cannot be seen may use any name of these modules, and of the namespaces that they export. */
  expose(start: ModuleSet | Module, cause: Cause): void {
    for (const family of reachableFrom([start], this.table, this.#exposed)) this.pin(family, cause);
  }

  /** What stays whatever its uses are. */
  pinByDeclaration(): void {
    for (const family of this.table.families) {
      for (const { module, entry } of family.slots) {
        const { location, bid, word } = entry;
        if (!module.inRun) this.pin(family, { obstacle: 'outside', location });
        else if (bid?.pinned) this.pin(family, { obstacle: 'binding', location, detail: bid.pinned });
        else if (SPECIAL_NAMES.has(word.name)) this.pin(family, { obstacle: 'special' });
      }
    }
  }

  /**
   * A new name could turn out to be one of those that cannot be seen, and two `export *` of one name export
   * neither. A module's own exports come before what it passes on, so those alone are safe.
   */
  pinBesideUnseen(modules: readonly Module[]): void {
    const first = new Map<Spans, Module>();
    const done = new Set<Spans>();
    for (const module of modules) {
      const location = unseenExports(module);
      const { around } = this.table.reachOf(module);
      if (!location || done.has(around)) continue;
      const earlier = first.get(around);
      if (earlier) done.add(around);
      else first.set(around, module);
      for (const other of earlier ? [earlier] : this.table.modulesIn(around)) {
        if (other === module) continue;
        for (const entry of other.summary.exports)
          this.pin(this.table.familyOf(entry), { obstacle: 'opaque', location });
      }
    }
  }
}

/** The exports of these modules, of those that they pass on, and of the namespaces that they export. */
export function reachableFrom(
  starts: readonly (ModuleSet | Module)[],
  table: ExportTable,
  seen = new Set<ModuleSet | Module>(),
): Family[] {
  const families: Family[] = [];
  const pending = [...starts];
  for (const node of pending) {
    if (seen.has(node)) continue;
    seen.add(node);
    for (const module of 'modules' in node ? node.modules : starredBy(node)) pending.push(module);
    for (const entry of 'modules' in node ? [] : node.summary.exports) {
      const family = table.familyOf(entry);
      families.push(family);
      for (const namespace of namespacesIn([family])) pending.push(namespace);
    }
  }
  return families;
}

function unseenExports({ summary, imported }: Module): Cause['location'] {
  const star = summary.stars.find((id) => imported.get(id)!.doubt ?? imported.get(id)!.modules.length === 0);
  const request = star === undefined ? undefined : summary.values[star];
  return request && 'location' in request ? request.location : summary.opaque;
}

export function namespacesIn(families: readonly Family[]): ModuleSet[] {
  return families.flatMap(({ contents }) => [...contents].filter((content) => typeof content !== 'string'));
}
