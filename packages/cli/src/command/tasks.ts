// The work on one file. What goes in and what comes out is plain data, so it may be done in any thread.
import type { Diagnostic } from '@alphaname/core';
import { checkOptions, type Rename, type Settings } from '@alphaname/scopes/internal';
import { decode, type DecodedText } from '../files/encoding';
import { skipped, type SourceFile } from '../files/find';
import { hashOf, makePatch, type Patch, splice, toSplices } from '../files/patch';
import { relativePosix } from '../files/paths';
import { readSource } from '../files/read';
import { SourceMapFile } from '../files/source-map-file';
import { Surroundings } from '../files/surroundings';
import { type Change, checkChange, writeChange } from '../files/write';
import { patchDiff, terminalDiff } from '../output/diff';
import { type Failure, toFailure } from '../output/failure';
import { renameText } from '../text/rename-text';
import { followLink, type Linked, project, type Summarized } from './exports';
import { COMMAND_OPTIONS, type Options } from './options';

/** What is the same for every file of a run. */
export interface Job {
  readonly options: Options;
  /** What each file gives for standard output. */
  readonly show: 'nothing' | 'code' | 'diff' | 'terminal-diff' | 'colored-diff';
  /** The folder that the paths in a diff start from. */
  readonly diffFolder: string;
  /** Which files need a patch. */
  readonly patch: 'none' | 'changed' | 'all';
  readonly sourceMap: boolean;
  /** Whether the renames themselves are wanted, or only their number. */
  readonly listRenames: boolean;
}

export interface Input extends SourceFile {
  /** The content, if it does not come from the path. */
  readonly bytes?: Buffer;
  /** Where it is written, if not in place. */
  readonly destination?: string;
  /** Under `--exports rename`, what the project has decided for it. */
  readonly linked?: Linked;
}

export interface Outcome {
  readonly failure?: Failure;
  readonly diagnostics: readonly Diagnostic[];
  readonly renames: readonly Rename[];
  readonly renameCount: number;
  readonly matchedWishes: ReadonlySet<string>;
  readonly isChanged: boolean;
  /** This and the patches are absent if a report at the level of an error holds the file back. */
  readonly shown?: Uint8Array;
  readonly patch?: Patch;
  readonly sourceMapPatch?: Patch;
}

export interface Attempted {
  /** How many of the changes went through. */
  readonly done: number;
  readonly failure?: Failure;
}

function inTurn(changes: readonly Change[], action: (change: Change) => void): Attempted {
  for (const [done, change] of changes.entries()) {
    try {
      action(change);
    } catch (error) {
      return { done, failure: toFailure(error, changes[0]!.name) };
    }
  }
  return { done: changes.length };
}

const NOTHING: Outcome = {
  diagnostics: [],
  renames: [],
  renameCount: 0,
  matchedWishes: new Set(),
  isChanged: false,
};

export class Tasks {
  readonly #settings: Settings;
  readonly #surroundings = new Surroundings();

  constructor(private readonly job: Job) {
    const settings = checkOptions(job.options, COMMAND_OPTIONS);
    this.#settings = job.options.exports === 'rename' ? project().askingOnce(settings) : settings;
  }

  /** What a file exports, and what it uses of others. A binary file has no summary. */
  summarize(input: Input): Summarized {
    try {
      const bytes = readSource(input.path, input.name);
      const text = decode(bytes)?.text;
      if (text === undefined) return {};
      const { settings, options } = this.#surroundings.readingOf(
        input,
        text,
        this.#settings,
        this.job.options.sourceType,
      );
      return { summary: project().summarizeText(text, settings, options), hash: hashOf(bytes) };
    } catch (error) {
      return { failure: toFailure(error, input.name) };
    }
  }

  /** Finds out what a file would become, and writes nothing. */
  examine(input: Input): Outcome {
    try {
      const bytes = input.bytes ?? readSource(input.path, input.name);
      const decoded = decode(bytes);
      if (decoded) return this.#rename(input, bytes, decoded);
      const shown = this.job.show === 'code' ? bytes : undefined;
      return { ...NOTHING, diagnostics: [skipped(input.name, 'it is a binary file')], shown };
    } catch (error) {
      return { ...NOTHING, failure: toFailure(error, input.name) };
    }
  }

  /** Finds out whether `write` would be refused, and writes nothing. */
  checkWrite(changes: readonly Change[]): Attempted {
    return inTurn(changes, checkChange);
  }

  /** A file, and then its source map. */
  write(changes: readonly Change[]): Attempted {
    return inTurn(changes, writeChange);
  }

  #rename(input: Input, bytes: Buffer, decoded: DecodedText): Outcome {
    const { show, diffFolder, patch, listRenames } = this.job;
    const { text, encoding } = decoded;
    const { settings, options } = this.#surroundings.readingOf(
      input,
      text,
      this.#settings,
      this.job.options.sourceType,
    );
    const decide = input.linked && followLink(input.linked, input.name, bytes);
    // A diff or a check changes nothing, so neither pays for the second parse.
    const verify = patch !== 'none' || show === 'code';
    const mapFile = this.job.sourceMap ? new SourceMapFile(input, text) : undefined;
    const { edits, map, renames, diagnostics, matchedWishes } = renameText(text, settings, {
      ...options,
      verify,
      decide,
      sourceMap: this.job.sourceMap,
      inputSourceMap: mapFile?.input,
    });
    const isChanged = edits.length > 0;
    const outcome = {
      diagnostics,
      renames: listRenames ? renames : [],
      renameCount: renames.length,
      matchedWishes,
      isChanged,
    };
    if (diagnostics.some(({ severity }) => severity === 'error')) return outcome;

    const splices = toSplices(decoded, edits, input.name);
    const pathInDiff = relativePosix(diffFolder, input.path);
    let shown: Buffer | undefined;
    if (show === 'code') shown = splice(bytes, splices, encoding);
    else if (isChanged && show === 'diff') shown = patchDiff(pathInDiff, bytes, splices, encoding);
    else if (isChanged && show !== 'nothing')
      shown = terminalDiff(pathInDiff, text, edits, show === 'colored-diff');

    if (patch === 'none' || (patch === 'changed' && !isChanged)) return { ...outcome, shown };
    const sourceMapPatch = mapFile?.patch(map!, input.destination ?? input.path);
    return { ...outcome, shown, patch: makePatch(bytes, splices, encoding), sourceMapPatch };
  }
}
