import { readSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt, errorCode, type Input, nameOf, realPath } from '@alphaname/project/internal';
import { whenReady } from '../output/channel';
import { type Arguments, usageError } from './arguments';

/** Whether the code comes from standard input. It also refuses what does not go with the answer. */
export function readsStdin({ flags, operands }: Arguments): boolean {
  const isStdin = operands.includes('-') || flags['stdin-filepath'] !== undefined;
  if (!isStdin) {
    if (operands.length > 0) return false;
    throw usageError(
      'Name the files, folders or globs, as in: alphaname src --target python. See alphaname --help.',
    );
  }
  const path = operands.find((operand) => operand !== '-');
  if (path !== undefined) throw usageError(`Standard input cannot be read together with '${path}'.`);
  const writing = (['write', 'out-dir'] as const).find((flag) => flags[flag]);
  if (writing)
    throw usageError(`Code from standard input goes to standard output, so --${writing} has no use.`);
  return true;
}

export function readStdin(filepath: string | undefined, cwd: string): Input {
  const path = realPath(resolve(cwd, filepath ?? '<stdin>'));
  return { path, name: nameOf(path, cwd), bytes: attempt('read', 'standard input', readToEnd) };
}

function readToEnd(): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(1 << 16);
  try {
    for (let size; (size = whenReady(() => readSync(0, chunk)));)
      chunks.push(Buffer.from(chunk.subarray(0, size)));
  } catch (error) {
    // How Windows ends a pipe.
    if (errorCode(error) !== 'EOF') throw error;
  }
  return Buffer.concat(chunks);
}
