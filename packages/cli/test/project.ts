// A scratch folder in which the real command is run.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

export const BIN = join(__dirname, '../bin/alphaname.js');
export const PYTHON = ['--target', 'python'];

/** The least program that needs a rename, and what it becomes. */
export const BEFORE = 'let def = 1;\n';
export const AFTER = 'let def_ = 1;\n';

export type Files = Record<string, string | Buffer>;

export interface Result {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly bytes: Buffer;
}

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'alphaname-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

export class Project {
  readonly root = fs.mkdtempSync(join(scratch, 'project-'));

  constructor(files: Files = {}) {
    this.write(files);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** Every regular file under a folder, with one character for each of its bytes. */
  snapshot(folder = '.'): Record<string, string> {
    const entries = fs.readdirSync(this.path(folder), { recursive: true, withFileTypes: true });
    const paths = entries
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name));
    return Object.fromEntries(
      paths.map((path) => [relative(this.path(folder), path), fs.readFileSync(path, 'latin1')]),
    );
  }

  run(...args: string[]): Result {
    return this.runWith({}, ...args);
  }

  runWith(options: SpawnSyncOptions, ...args: string[]): Result {
    return this.exec(process.execPath, [BIN, ...args], options);
  }

  exec(command: string, args: string[], options: SpawnSyncOptions = {}): Result {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.root,
      maxBuffer: Infinity,
      ...options,
    });
    if (error) throw error;
    return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout as Buffer };
  }

  /** The files in which a check finds something to rename, once for each rename. */
  found(...args: string[]): string[] {
    const { stdout } = this.run(...args, ...PYTHON, '--format', 'json');
    return JSON.parse(stdout).renames.map(({ location }: { location: { file: string } }) => location.file);
  }
}

/** These names, each holding the least program. */
export function programs(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, BEFORE]));
}

export function manyPrograms(count: number): Files {
  return programs(...Array.from({ length: count }, (_, index) => `src/${String(index).padStart(4, '0')}.js`));
}

export function expectError({ status, stdout, stderr }: Result, message: string | RegExp): void {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

export function utf16be(text: string): Buffer {
  return Buffer.from(text, 'utf16le').swap16();
}
