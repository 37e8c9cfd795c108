// `alphaname targets` and `alphaname explain`.
import type { NameKind, TargetDefinition } from '@alphaname/core';
import {
  compileRules,
  nameKinds,
  NameTable,
  type Objection,
  resolveTargets,
  sanitize,
  targetNames,
} from '@alphaname/core/internal';
import type { RunOptions } from '@alphaname/project/internal';
import { toJson } from '../output/json';
import type { Reporter } from '../output/reporter';
import { type Arguments, usageError } from './arguments';
import { loadConfig } from './config';
import type { Flags } from './flags';
import { mergeOptions } from './options';

export function targets({ flags, operands }: Arguments, cwd: string, reporter: Reporter): void {
  if (operands.length > 0)
    throw usageError("'targets' is a command, and takes no paths. For the folder, write ./targets.");
  const { target = targetNames } = mergeOptions({ config: {}, folder: cwd }, flags, cwd, {
    mayAskForNothing: true,
  });
  const list = resolveTargets(target).map(({ name, version }) => ({ name, version }));
  reporter.print(
    wantsJson(flags) ? toJson(list) : table(list.map(({ name, version = '' }) => [name, version])),
  );
}

/** What one language, or several together, make of a name when it is used as any of some kinds. */
interface Verdict {
  readonly name: string;
  readonly targets: readonly string[];
  readonly kinds: NameKind[];
  readonly reason?: Objection['reason'];
  readonly message?: string;
  readonly to: string;
}

export async function explain(
  { flags, operands }: Arguments,
  cwd: string,
  reporter: Reporter,
): Promise<void> {
  if (operands.length === 0)
    throw usageError('Which name? For example: alphaname explain lambda --target python');
  const config = await loadConfig(flags.config, cwd, cwd);
  const options = mergeOptions(config, flags, cwd, { mayAskForNothing: true });
  const { target = targetNames } = options;

  const each = resolveTargets(target);
  const groups = [...each.map((one) => [one]), ...(options.target && each.length > 1 ? [each] : [])];
  const verdicts = operands.flatMap((name) => groups.flatMap((group) => judge(name, group, options)));
  reporter.print(wantsJson(flags) ? toJson(verdicts) : table(verdicts.map(describe)));
}

/** The verdict on a variable comes first. Another kind is told only where it meets a different objection. */
function judge(name: string, target: readonly TargetDefinition[], options: RunOptions): Verdict[] {
  const rules = compileRules({ ...options, target });
  const verdicts = new Map<string, Verdict>();
  // Several languages may have no name in common for some other kind.
  for (const kind of target.length > 1 ? (['variable'] as const) : nameKinds) {
    const { reason, message } = rules.objection(name, kind) ?? {};
    if (!reason && kind !== 'variable') continue;
    const preferred = options.style === 'idiomatic' ? rules.idiomatic(name, kind) : name;
    const to = new NameTable(rules).translate(preferred, { owner: name, kind });
    const key = `${reason} ${to}`;
    if (!verdicts.has(key))
      verdicts.set(key, { name, targets: rules.targets, kinds: [], reason, message, to });
    verdicts.get(key)!.kinds.push(kind);
  }
  return [...verdicts.values()];
}

function describe({ name, targets, kinds, message, to }: Verdict): string[] {
  const use = kinds.includes('variable') ? '' : `as a ${kinds.join(', ')}: `;
  return [targets.join(','), to === name ? `${name} stays` : `${name} -> ${to}`, use + (message ?? '')];
}

function wantsJson({ format }: Flags): boolean {
  if (format === 'sarif') throw usageError('SARIF is for reports on files. Use --format json.');
  return format === 'json';
}

function table(cells: readonly (readonly string[])[]): string {
  const rows = cells.map((row) => row.map(sanitize));
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column]!))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
