import { realPath } from '@alphaname/project/internal';
import { Reporter } from '../output/reporter';
import { version } from '../version';
import { type Arguments, parseArguments, usageError } from './arguments';
import { help } from './help';

/** Runs the command, and gives its exit status. Each task is loaded only when it is the one asked for. */
export async function main(args: readonly string[]): Promise<number> {
  // Until the flags are understood, an error is shown plainly.
  let reporter = new Reporter({ debug: args.includes('--debug') });
  try {
    const parsed = parseArguments(args);
    reporter = new Reporter(parsed.flags);
    await dispatch(parsed, reporter);
  } catch (error) {
    reporter.abort(error);
  }
  return reporter.status;
}

async function dispatch({ flags, operands }: Arguments, reporter: Reporter): Promise<void> {
  if (flags.help) return reporter.print(help());
  if (flags.version) return reporter.print(`${version()}\n`);

  const modes = (['write', 'out-dir', 'check', 'undo'] as const).filter((mode) => flags[mode]);
  if (modes.length > 1) throw usageError(`--${modes[0]} and --${modes[1]} cannot be used together.`);

  const cwd = realPath(process.cwd());
  const [first, ...rest] = operands;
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
  return (require('./rename') as typeof import('./rename')).rename({ flags, operands }, cwd, reporter);
}
