import { remembering } from '@alphaname/core/internal';
import {
  isLegalBindingName,
  type Pin,
  reachesTypes,
  ruleOn,
  type Settings,
  settingsIn,
} from '@alphaname/scopes/internal';
import type { Module, ModuleSet } from '../modules/model';
import { type ExportTable, type Family, starredBy } from './export-table';
import type { Spans } from './spans';

const SPECIAL_NAMES = new Set(['default', 'then', '__esModule', '__proto__']);

export function canBeExportedAs(name: string): boolean {
  return !SPECIAL_NAMES.has(name) && isLegalBindingName(name);
}

/** Marks the families that must keep their names. */
export class Pins {
  /** What each cause has been spread over. */
  readonly #exposed = remembering<string, Set<Module | ModuleSet>>(() => new Set());

  constructor(
    private readonly table: ExportTable,
    private readonly settings?: Settings,
  ) {}

  pin(family: Family, pin: Pin): void {
    const pending = [family];
    for (const next of pending) {
      if (next.pins.some(({ cause }) => cause === pin.cause)) continue;
      next.pins.push(pin);
      ({ pin: next.pin, overruled: next.overruled } = ruleOn(next.pins, this.#isForced(next)));
      for (const follower of next.followers) pending.push(follower);
    }
  }

  #isForced({ oldName, exports }: Family): boolean | undefined {
    return this.settings && settingsIn(this.settings, exports[0]!.entry.location.file).force?.(oldName);
  }

  /** Code that cannot be seen may use this name of a module set, and whatever it holds. */
  exposeName(moduleSet: ModuleSet, name: string, pin: Pin): void {
    const families = this.table.lookUp(moduleSet, name);
    for (const family of families) this.pin(family, pin);
    for (const namespace of namespacesIn(families)) this.expose(namespace, pin);
  }

  /** Code that cannot be seen may use any name of these modules, and of the namespaces that they export. */
  expose(start: ModuleSet | Module, pin: Pin): void {
    const takesTypes = reachesTypes(pin);
    for (const family of reachableFrom([start], this.table, this.#exposed(`${pin.cause} ${takesTypes}`)))
      if (takesTypes || !family.isType) this.pin(family, pin);
  }

  /** What stays whatever its uses are. */
  pinByDeclaration(): void {
    for (const family of this.table.families) {
      for (const { module, entry } of family.exports) {
        const { location, bid, word } = entry;
        if (!module.inRun) this.pin(family, { cause: 'outside', location });
        else if (bid?.pinned) this.pin(family, { cause: 'binding', location, detail: bid.pinned });
        else if (SPECIAL_NAMES.has(word.name)) this.pin(family, { cause: 'special' });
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
      const { around } = this.table.closureOf(module);
      if (!location || done.has(around)) continue;
      const earlier = first.get(around);
      if (earlier) done.add(around);
      else first.set(around, module);
      for (const other of earlier ? [earlier] : this.table.modulesIn(around)) {
        if (other === module) continue;
        for (const entry of other.summary.exports)
          this.pin(this.table.familyOf(entry), { cause: 'opaque', location });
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

function unseenExports({ summary, imported }: Module): Pin['location'] {
  const star = summary.stars.find((id) => imported.get(id)!.doubt ?? imported.get(id)!.modules.length === 0);
  const request = star === undefined ? undefined : summary.values[star];
  return request && 'location' in request ? request.location : summary.opaque;
}

export function namespacesIn(families: readonly Family[]): ModuleSet[] {
  return families.flatMap(({ contents }) => [...contents].filter((content) => typeof content !== 'string'));
}
