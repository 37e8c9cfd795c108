import { resolve } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import {
  checkOptions,
  type Rename,
  type RenameOptions,
  reportUnmatched,
  type Settings,
} from '@alphaname/scopes/internal';
import { checkPlaces, locatePlaces } from '../command/options';
import { decode, type DecodedText } from '../files/encoding';
import { findFiles, skipped, type SourceFile } from '../files/find';
import { realPath } from '../files/paths';
import { readBytes } from '../files/read';
import { Surroundings } from '../files/surroundings';
import { renameText } from '../text/rename-text';
import { EXPORT_OPTIONS, type ExportOptions, somePaths } from './options';
import { askingOnce, findEntries, following, linkProject, summarizeText, type Summary } from './project';

export interface RenameProjectOptions extends RenameOptions, ExportOptions {
  /** Where paths and globs start, and what reports name files from. Default: the working folder. */
  readonly cwd?: string;
  /** Globs of files and folders to pass over. */
  readonly ignore?: string | readonly string[];
}

export interface RenamedFile {
  /** From `cwd`, with forward slashes. */
  readonly file: string;
  /** With the byte-order mark, if the file has one. */
  readonly code: string;
  readonly changed: boolean;
  readonly renames: Rename[];
  readonly diagnostics: Diagnostic[];
}

export interface RenameProjectResult {
  /** Every file that was found, changed or not, sorted by name. */
  readonly files: RenamedFile[];
  /** Those of all the files, and those that belong to none. */
  readonly diagnostics: Diagnostic[];
}

const OWN_OPTIONS: Record<Exclude<keyof RenameProjectOptions, keyof RenameOptions>, check.Check> = {
  ...EXPORT_OPTIONS,
  cwd: check.aWord,
  ignore: somePaths,
};

/** Renames the files that some paths, folders and globs name, and writes nothing. Throws if one cannot be parsed. */
export function renameProject(
  paths: string | readonly string[],
  options: RenameProjectOptions,
): RenameProjectResult {
  somePaths(paths, 'paths');
  if (paths.length === 0) throw new AlphanameError('options', 'Name the files, folders or globs to rename.');
  checkOptions(options, OWN_OPTIONS);
  const cwd = realPath(resolve(options.cwd ?? '.'));
  const rename = locatePlaces(options.rename, cwd, cwd);
  const settings = askingOnce(checkOptions({ ...options, rename }, OWN_OPTIONS));
  const entries = findEntries(options.entry, cwd);
  const { sources, notes } = readSources([paths].flat(), [options.ignore ?? []].flat(), cwd, settings);
  checkPlaces(settings, sources);
  const linked =
    options.exports === 'rename' ? linkProject(summarizeAll(sources), { cwd, entries, settings }) : undefined;

  const matched = new Set<string>();
  const files = sources.map(({ path, name, text, bomLength, settings, options }): RenamedFile => {
    const decide = linked && following(linked.get(path)!);
    const { code, renames, diagnostics, matchedWishes } = renameText(text, settings, {
      ...options,
      decide,
      verify: true,
    });
    for (const wish of matchedWishes) matched.add(wish);
    return {
      file: name,
      code: bomLength > 0 ? `\uFEFF${code}` : code,
      changed: code !== text,
      renames,
      diagnostics,
    };
  });
  const diagnostics = [
    ...notes,
    ...files.flatMap((file) => file.diagnostics),
    ...reportUnmatched(settings, matched),
  ];
  return { files, diagnostics };
}

type Source = SourceFile & ReturnType<Surroundings['readingOf']> & DecodedText;

function summarizeAll(sources: readonly Source[]): Map<string, Summary> {
  return new Map(
    sources.map(({ path, text, settings, options }) => [path, summarizeText(text, settings, options)]),
  );
}

function readSources(
  patterns: readonly string[],
  globs: readonly string[],
  cwd: string,
  settings: Settings,
): { sources: Source[]; notes: Diagnostic[] } {
  const { files, notes } = findFiles(patterns, { cwd, ignore: [{ folder: cwd, globs }] });
  const surroundings = new Surroundings();
  const sources: Source[] = [];
  for (const file of files) {
    const decoded = decode(readBytes(file.path, file.name));
    if (decoded)
      sources.push({ ...file, ...decoded, ...surroundings.readingOf(file, decoded.text, settings) });
    else notes.push(skipped(file.name, 'it is a binary file'));
  }
  return { sources, notes };
}
