// What a run is given, what it tells on the way, and what it gives back.
import type { Diagnostic } from '@alphaname/core';
import type { LintRules, Rename, ValueTypes } from '@alphaname/scopes/internal';
import type { Edit, Share } from '@alphaname/text';
import type { SourceFile } from '../files/find';
import type { Change } from '../change/change';
import type { Patch } from '../change/patch';
import type { Instructions } from '../link/instructions';
import type { MoveRequest } from '../moves/destinations';
import type { FreeNames } from '../outside/free-names';
import type { Verdict } from '../outside/globals';
import type { RenamedGlobal } from '../outside/scripts';
import type { Mentions } from '../rename/mentions/follow';
import type { Summary } from '../summary/model';
import type { RunOptions } from './options';

/** What is the same for every file of a run. It is plain data, unless `rename` is a function. */
export interface Job {
  /** Absolute, with no symbolic link in it. */
  readonly cwd: string;
  readonly options: RunOptions;
  /** What each file gives as its `output`. `code` is in the file's own encoding, and `text` is a string. */
  readonly show: 'nothing' | 'code' | 'text' | 'diff' | 'terminal-diff' | 'colored-diff';
  /** The folder that the paths in a diff start from. Default: `cwd`. */
  readonly diffFolder?: string;
  /** Whether the renames themselves are wanted, or only their number. */
  readonly listRenames: boolean;
  /** Change the files in place. */
  readonly write?: boolean;
  /** With `write`: give the change in the outcome, and leave it to the caller to make. */
  readonly holdsChange?: boolean;
  /** Spellings that stay, with no report. */
  readonly withheld?: readonly string[];
  /** The folder to write all the files to, and the name map to make, as the user named them. */
  readonly outDir?: string;
  readonly map?: string;
  /** The file that the options came from, which mentions names without using them. */
  readonly config?: string;
  /** For `naming: 'eslint'`: the rules of each file and folder, by its name. The run fills this in. */
  readonly lint?: ReadonlyMap<string, LintRules>;
  /** The files and folders that a person asks to move. */
  readonly moves?: readonly MoveRequest[];
  /** The old names, if the job is `alphaname rename`. */
  readonly spellings?: readonly string[];
}

export interface Input extends SourceFile {
  /** The content, if it does not come from the path. */
  readonly bytes?: Buffer;
  /** Where it is written, if not in place. */
  readonly destination?: string;
  /** The hash of the bytes that an earlier step read, and made the decisions below for. */
  readonly hash?: string | null;
  readonly valueTypes?: ValueTypes;
  readonly instructions?: Instructions;
  readonly members?: Share;
  readonly verdict?: Verdict;
  /** Its top-level names that another file calls with `new`. */
  readonly constructors?: readonly string[];
  /** It is not parsed, and may be of any kind. */
  readonly isText?: boolean;
  readonly mentions?: Mentions;
  /** Every file has one, if any file of the run moves. */
  readonly relocation?: Relocation;
}

/** What the moves of a run mean for one file. */
export interface Relocation {
  /** Its own path, if it stays. */
  readonly to: string;
  readonly rename: Rename | undefined;
  /** Of the paths in it, with the text that they were found in. */
  readonly edits?: readonly Edit[];
  readonly text?: string;
  /** It is no link, and no folder that moves in one piece. */
  readonly hasContent: boolean;
  /** git takes the paths of a diff with moves from the repository's top. */
  readonly diffFolder: string;
}

/** The inputs with their shares of what crosses between files, and the checks of the result. */
export interface Decided {
  readonly inputs: readonly Input[];
  /** Takes the summaries of the changed files, and throws if their imports no longer find what they did. */
  readonly checkLinks?: (changed: ReadonlyMap<string, Summary>) => void;
}

/** What one file would become. */
export interface Examined {
  readonly diagnostics: readonly Diagnostic[];
  readonly renames: readonly Rename[];
  /** One for each rename. */
  readonly reasons: readonly Rename['reason'][];
  readonly matchedRequests: ReadonlySet<string>;
  readonly isChanged: boolean;
  readonly isBinary?: boolean;
  readonly freeNames?: FreeNames;
  /** The top-level names that would lose their capital. */
  readonly lowercased?: readonly string[];
  readonly renamedGlobals?: readonly RenamedGlobal[];
  /** The exported types that it would put behind an alias. */
  readonly aliasedTypes?: readonly string[];
  /** It has an `import a = b.c`, which may name such a type. */
  readonly hasImportAlias?: boolean;
  /** Of the new text, if the run renames exports and checks its output. */
  readonly summary?: Summary;
  /** This and the patches are absent if a report at the level of an error holds the file back. */
  readonly output?: Uint8Array | string;
  readonly patch?: Patch;
  readonly sourceMapPatch?: Patch;
}

/** A task's value for one input, or else what it threw. */
export interface Result<Value> {
  readonly input: Input;
  readonly value?: Value;
  readonly error?: unknown;
}

/** Hears of a run as it goes, so that nothing has to be kept for a tree of any size. */
export interface Listener {
  /** The files are found, and none is read yet. */
  found?(files: number, checksTypes?: boolean): void;
  /** A step over so many files begins, and one of them is done. */
  readonly progress?: { start(step: string, total: number): void; advance(): void };
  /** In the order of the files' names. */
  examined(input: Input, examined: Examined): void;
  /** Reports that belong to no one file of the run. */
  report(diagnostics: readonly Diagnostic[]): void;
  /** The first file is about to be written. */
  writing?(): void;
  /** What could not be done. The run goes on with the other files, unless this throws. */
  fail(error: unknown, file?: string): void;
}

export interface Outcome {
  readonly files: number;
  readonly changedFiles: number;
  readonly renames: number;
  /** The files that are left written. */
  readonly written: number;
  /** An error keeps every file as it is, and not only its own. */
  readonly isHeldBack: boolean;
  /** The folder that the paths in the diff start from. */
  readonly diffFolder: string;
  /** If the job holds it. */
  readonly change?: Change;
}
