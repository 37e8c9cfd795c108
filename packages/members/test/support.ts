import { mkdtempSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { format } from 'node:util';
import { transformSync } from '@swc/core';
import { renameProject, type RenameProjectOptions, type RenameProjectResult } from 'alphaname';
import { type Files, temporaryFolder, writeFiles } from '../../../test/support/files';

const scratch = temporaryFolder();

/** Small libraries keep TypeScript quick. */
export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    lib: ['es2022'],
    types: [],
    jsx: 'react',
    jsxFactory: 'h',
  },
});

export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(scratch, 'p'));
  writeFiles(folder, { 'package.json': '{ "private": true }', 'tsconfig.json': TSCONFIG, ...files });
  return folder;
}

/** What the module at a path prints. Those that it imports are taken from `files`, or else from the folder. */
export function output(files: Files, path: string, cwd: string): string {
  return run(files, path, cwd).join('\n');
}

/** The same, once its promises have settled. */
export async function eventualOutput(files: Files, path: string, cwd: string): Promise<string> {
  const lines = run(files, path, cwd);
  await new Promise(setImmediate);
  return lines.join('\n');
}

function run(files: Files, path: string, cwd: string): string[] {
  const lines: string[] = [];
  const console = { log: (...values: unknown[]) => lines.push(format(...values)) };
  const modules = new Map<string, { exports: unknown }>();
  const load = (file: string): unknown => {
    if (modules.has(file)) return modules.get(file)!.exports;
    const module = { exports: {} };
    modules.set(file, module);
    const { code } = transformSync(files[file]!, {
      module: { type: 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', tsx: file.endsWith('x'), decorators: true },
        transform: { react: { pragma: 'h' }, legacyDecorator: true },
      },
    });
    const require = (specifier: string): unknown => {
      const found = ['', '.ts', '.js']
        .map((end) => join(dirname(file), specifier + end))
        .find((one) => one in files);
      return found ? load(found) : createRequire(join(cwd, file))(specifier);
    };
    new Function('module', 'exports', 'require', 'console', code)(module, module.exports, require, console);
    return module.exports;
  };
  load(path);
  return lines;
}

export interface Renamed extends RenameProjectResult {
  readonly cwd: string;
  readonly code: Files;
  /** Each as `code: message`. */
  readonly reports: string[];
}

/** Renames src/ for idiomatic Python, unless told otherwise. */
export function rename(files: Files, options: RenameProjectOptions = {}): Renamed {
  const cwd = options.cwd ?? folderWith(files);
  const result = renameProject('src', {
    cwd,
    target: 'python',
    style: 'idiomatic',
    members: 'rename',
    ...options,
  });
  const code = Object.fromEntries(result.files.map(({ file, code }) => [file, code]));
  return {
    ...result,
    cwd,
    code,
    reports: result.diagnostics.map(({ code, message }) => `${code}: ${message}`),
  };
}
