import { existsSync } from 'node:fs';
import { realPath } from '@alphaname/project/internal';
import { Reporter, type ReporterOptions } from '../output/reporter';
import { version } from '../version';
import { type Arguments, parseArguments, usageError } from './arguments';
import type { Flags } from './flags';
import { help } from './help';
import { holdSignals } from './signals';

/** Runs the command, and gives its exit status. Each task is loaded only when it is the one asked for. */
export async function main(args: readonly string[]): Promise<number> {
  // Until the flags are understood, an error is shown plainly.
  let reporter = new Reporter({
    debug: args.includes('--debug'),
    color: args.includes('--no-color') ? false : undefined,
  });
  let release: ReturnType<typeof holdSignals> | undefined;
  let isVerifying = false;
  try {
    const parsed = parseArguments(args);
    reporter = new Reporter(reporting(parsed.flags));
    isVerifying = parsed.flags.verify !== undefined;
    reporter.writing = () => (release ??= holdSignals(() => reporter.interrupt()));
    await dispatch(parsed, reporter);
  } catch (error) {
    reporter.abort(error);
  }
  const signal = await release?.();
  if (signal) {
    if (!isVerifying)
      reporter.tell(`${signal} came while files were being written, so the writing was finished first.`);
    // A shell stops its loop only for a command that the signal ended.
    process.kill(process.pid, signal);
  }
  return reporter.status;
}

function reporting(flags: Flags): ReporterOptions {
  const { 'list-different': listDifferent, 'max-warnings': most = '-1', format = 'text' } = flags;
  if (!/^(\d+|-1)$/.test(most))
    throw usageError(`--max-warnings takes a whole number, or -1 for no limit, not '${most}'.`);
  const rival =
    (['check', 'undo'] as const).find((flag) => flags[flag]) ?? (format !== 'text' && `format ${format}`);
  if (listDifferent && rival) throw usageError(`--list-different and --${rival} cannot be used together.`);
  const writes = Boolean(flags.write || flags['out-dir']);
  return { ...flags, listDifferent, writes, maxWarnings: most === '-1' ? undefined : Number(most) };
}

async function dispatch({ flags, operands }: Arguments, reporter: Reporter): Promise<void> {
  if (flags.help) return reporter.print(help());
  if (flags.version) return reporter.print(`${version()}\n`);

  const modes = (['write', 'out-dir', 'check', 'undo'] as const).filter((mode) => flags[mode]);
  if (modes.length > 1) throw usageError(`--${modes[0]} and --${modes[1]} cannot be used together.`);

  if (flags.verify !== undefined && !flags.write)
    throw usageError('--verify needs --write, because its command can only test files that are on the disk.');
  if (flags['verify-runs'] !== undefined && flags.verify === undefined)
    throw usageError('--verify-runs needs --verify.');

  const cwd = realPath(process.cwd());
  const [first, ...rest] = operands;
  if (flags['print-config'] !== undefined)
    return (require('./print-config') as typeof import('./print-config')).printConfig(
      { flags, operands },
      cwd,
      reporter,
    );
  if (flags.undo) {
    if (first) throw usageError(`--undo takes the whole run back, and no paths: '${first}'.`);
    return (require('./undo') as typeof import('./undo')).undo(flags.undo, cwd, reporter);
  }
  if (first === 'targets' || first === 'explain') {
    if (modes[0])
      throw usageError(
        `'${first}' is a command, and takes no --${modes[0]}. For the folder, write ./${first}.`,
      );
    return (require('./languages') as typeof import('./languages'))[first](
      { flags, operands: rest },
      cwd,
      reporter,
    );
  }
  // A folder may be called `rename`, and is then given with no pair after it.
  const hasPair = rest.some((operand) => operand.includes('=') && !existsSync(operand));
  if (first === 'rename' && (hasPair || flags.words || !existsSync(first)))
    return (require('./rename-everywhere') as typeof import('./rename-everywhere')).renameEverywhere(
      { flags, operands: rest },
      cwd,
      reporter,
    );
  if (flags.words) throw usageError("--words belongs to 'alphaname rename OLD=NEW'.");
  return (require('./rename') as typeof import('./rename')).rename({ flags, operands }, cwd, reporter);
}
