import { basename, dirname, join, relative } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import type { SourceFile } from './find';
import { realPath } from './paths';

/** Where each input goes, when the tree under `base` is copied to `outDir`. None may land on an input. */
export function withDestinations(
  files: readonly SourceFile[],
  base: string,
  outDir: string,
): (SourceFile & { destination: string })[] {
  const inputs = new Map(files.map(({ path, name }) => [path, name]));
  const folders = new Map<string, string>();
  return files.map(({ path, name }) => {
    const folder = dirname(path);
    if (!folders.has(folder)) folders.set(folder, realPath(join(outDir, relative(base, folder))));
    const destination = join(folders.get(folder)!, basename(path));
    const victim = inputs.get(destination);
    if (victim !== undefined) {
      const message = `--out-dir would overwrite the input ${victim}. Choose another folder, or use --write.`;
      throw new AlphanameError('options', message);
    }
    return { path, name, destination };
  });
}
