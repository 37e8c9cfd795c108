import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');

/** Texts, by their paths from some folder. */
export type Files = Record<string, string>;

export function readFiles(folder: string, wanted: (path: string) => boolean = () => true): Files {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => /\.[cm]?[jt]sx?$/.test(path) && wanted(path))
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function mapFiles(files: Files, change: (text: string, path: string) => string): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text, path)]));
}

/** A folder that is removed after the suite in which this is called. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'alphaname-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
