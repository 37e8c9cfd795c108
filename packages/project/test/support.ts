import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { renameProject, type RenameProjectOptions, type RenameProjectResult } from 'alphaname';
import ts from 'typescript';
import { type Files, temporaryFolder, writeFiles } from '../../../test/support/files';

export { type Files, writeFiles };

export const COMMAND = join(__dirname, '../../cli/bin/alphaname.js');

const scratch = temporaryFolder();

/** A new folder with these files, whose `.js` are modules unless it brings a package.json. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(scratch, 'p'));
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
  return folder;
}

export function readTree(folder: string): Files {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

export function codeOf({ files }: RenameProjectResult): Files {
  return Object.fromEntries(files.map(({ file, code }) => [file, code]));
}

export function node(
  cwd: string,
  ...args: string[]
): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
}

/** What a program prints. It must succeed. */
export function run(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = node(cwd, ...args);
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
  return stdout;
}

const libraries = new Map<string, ts.SourceFile | undefined>();

export function compile(roots: readonly string[], options: ts.CompilerOptions): ts.Program {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile.bind(host);
  host.getSourceFile = (path, version) => {
    if (!path.includes('node_modules/typescript')) return read(path, version);
    return libraries.get(path) ?? libraries.set(path, read(path, version)).get(path);
  };
  return ts.createProgram(roots, { types: [], skipLibCheck: true, strict: true, ...options }, host);
}

function typeErrors(folder: string, names: readonly string[]): string[] {
  const program = compile(
    names.map((name) => join(folder, name)),
    { module: ts.ModuleKind.Preserve, lib: ['lib.es2020.d.ts'], checkJs: true, noEmit: true },
  );
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

export interface Renamed extends RenameProjectResult {
  readonly code: Files;
  /** Each as `code: message`. */
  readonly reports: string[];
}

interface Options extends RenameProjectOptions {
  readonly paths?: string;
  /** Have TypeScript check the files before and after. */
  readonly typed?: boolean;
  /** A second run would ask for something else, as by a place where another name now stands. */
  readonly once?: boolean;
  readonly prepare?: (folder: string) => void;
}

/** Renames for Python unless told otherwise. A `main.js` must print the same afterwards, and a second run do nothing. */
export function rename(files: Files, { paths = '.', typed, once, prepare, ...given }: Options = {}): Renamed {
  const cwd = folderWith(files);
  prepare?.(cwd);
  const options: RenameProjectOptions = {
    cwd,
    exports: 'rename',
    target: given.rename ? undefined : 'python',
    ...given,
  };
  const observe = (): unknown => [
    files['main.js'] && run(cwd, 'main.js'),
    typed && expect(typeErrors(cwd, Object.keys(files))).toEqual([]),
  ];

  const before = observe();
  const result = renameProject(paths, options);
  const code = codeOf(result);
  writeFiles(cwd, code);
  expect(observe()).toEqual(before);
  if (!once) expect(codeOf(renameProject(paths, options))).toEqual(code);
  return { ...result, code, reports: result.diagnostics.map(({ code, message }) => `${code}: ${message}`) };
}
