// What an exported function may do with its `this`, judged by where its value comes from.
import { isBuiltin } from 'node:module';
import { postorder } from '@alphaname/core/internal';
import type { Module } from '../modules/model';
import { isAccess, type Receiver, type ValueId } from '../summary/model';
import type { ExportTable, Family, ModuleExport } from './export-table';

/** `methods` has the name of every method of the project's classes that uses `this`. */
export function receiverOf(
  family: Family,
  table: ExportTable,
  methods: ReadonlySet<string>,
): Receiver | undefined {
  // A method whose `this` has been traced reads only what its module's summary shows.
  const receivers = slotsBehind([family]).map((exported) =>
    exported.entry.thisValue !== undefined && family.exports.includes(exported)
      ? undefined
      : receiverOfSlot(exported, table, methods),
  );
  return receivers.includes('used') ? 'used' : receivers.find(Boolean);
}

function receiverOfSlot(
  { module, entry: { value, receiver, origin } }: ModuleExport,
  table: ExportTable,
  methods: ReadonlySet<string>,
): Receiver | undefined {
  if (value === undefined) {
    if (receiver !== 'unknown' || !origin) return receiver;
    const isUsed =
      origin.keys.some((key) => methods.has(key)) ||
      origin.imports.some((id) => mayReadAnything(id, module, table));
    return isUsed ? 'used' : 'unknown';
  }
  const passed = module.summary.values[value]!;
  // What it passes on is judged as a exported of its own.
  if (isAccess(passed) && table.lookUp(module.imported.get(passed.of)!, passed.word.name).length > 0)
    return undefined;
  return (isAccess(passed) && methods.has(passed.word.name)) || mayReadAnything(value, module, table)
    ? 'used'
    : 'unknown';
}

/** Whether an import comes from code that is not read, or that uses `this` as a whole. */
function mayReadAnything(
  id: ValueId,
  { summary: { values }, imported }: Module,
  table: ExportTable,
): boolean {
  let name: string | undefined;
  let request = values[id]!;
  for (; isAccess(request); request = values[id]!) [id, name] = [request.of, request.word.name];
  if (typeof request.specifier === 'string' && isBuiltin(request.specifier)) return false;

  const moduleSet = imported.get(id)!;
  const families = name === undefined ? [] : table.lookUp(moduleSet, name);
  const makers =
    families.length > 0
      ? slotsBehind(families).map(({ module }) => module)
      : moduleSet.modules.flatMap((module) => table.modulesIn(table.closureOf(module).below));
  return makers.length === 0 || makers.some(({ summary }) => summary.usesThisWhole);
}

function slotsBehind(families: readonly Family[]): ModuleExport[] {
  return postorder(families, ({ sources }) => sources).flatMap(({ exports }) => exports);
}
