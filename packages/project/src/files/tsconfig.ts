import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TsConfigJson } from 'get-tsconfig';

export function tsconfigIn(folder: string): string | undefined {
  return ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(existsSync);
}

/** With those that it extends. Nothing if it is not in UTF-8, or extends a package that is not installed. */
export function readCompilerOptions(path: string): TsConfigJson['compilerOptions'] {
  const { parseTsconfig } = require('get-tsconfig') as typeof import('get-tsconfig');
  try {
    return parseTsconfig(path).compilerOptions;
  } catch {
    return undefined;
  }
}
