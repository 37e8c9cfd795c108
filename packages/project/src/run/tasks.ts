// The work on one file. What goes in and what comes out is plain data, so it may be done in any thread.
import { AlphanameError } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { type Settings, settingsIn } from '@alphaname/scopes/internal';
import {
  type Analysis,
  analyzeFor,
  applyEdits,
  sortEdits,
  renameAnalysis,
  type TextOptions,
} from '@alphaname/text';
import { decodeSource } from '../files/decode-source';
import { decode } from '../files/encoding';
import { skipped } from '../files/find';
import { hashOf } from '../change/patch';
import { readBytes, readSource } from '../files/read';
import { SourceMapFile } from '../files/source-map-file';
import { Surroundings } from '../files/surroundings';
import { losesCapital, markConstructors } from '../outside/constructors';
import { type FreeNames, freeNamesOf } from '../outside/free-names';
import { renamedGlobalsOf } from '../outside/scripts';
import { aliasedTypesOf, hasImportAlias } from '../outside/type-aliases';
import type * as Declaring from '../rename/declarations';
import type * as Following from '../rename/mentions/follow';
import { Repository } from '../repository/repository';
import type * as Comments from '../summary/comments';
import type { Summary } from '../summary/model';
import type * as Summarizing from '../summary/summarize';
import type { Examined, Input, Job } from './model';
import { checkRunOptions } from './options';
import { type Content, needsPatches, outputsOf } from './outputs';
import { compileWithOverrides, followingLint } from './overrides';
import { hasError } from './steps';

export interface Summarized {
  /** A binary file has none. */
  readonly summary?: Summary;
  readonly declarations?: Declaring.Declarations;
  readonly freeNames?: FreeNames;
  readonly hash: string | null;
}

/** A file that is read, parsed and resolved. */
interface Opened {
  readonly content: Content;
  readonly settings: Settings;
  readonly analysis: Analysis;
  readonly freeNames: FreeNames;
}

/** How much text a thread keeps parsed between `summarize` and `examine`. Its AST takes some 30 times as many bytes. */
const MOST_KEPT_CHARACTERS = 16_000_000;

export class Tasks {
  readonly settings: Settings;
  readonly surroundings: Surroundings;
  readonly #kept = new Map<string, Opened>();
  #keptCharacters = 0;

  constructor(
    private readonly job: Job,
    repository = new Repository(job.cwd),
  ) {
    this.surroundings = new Surroundings(repository);
    const settings = compileWithOverrides(job.options, job.cwd, (options) =>
      job.spellings
        ? { ...checkRunOptions(options, { mayAskForNothing: true }), isEverywhere: true }
        : withholding(askingOnce(checkRunOptions(options)), job.withheld),
    );
    this.settings = followingLint(settings, job.lint);
  }

  /** What a file exports, and what it uses of others. */
  summarize(input: Input): Summarized {
    const bytes = readSource(input.path, input.name);
    const hash = hashOf(bytes);
    const opened = this.#open(input, bytes);
    if (!opened) return { hash };
    const { analysis, settings, freeNames } = opened;
    this.#keptCharacters += analysis.text.length;
    if (this.#keptCharacters < MOST_KEPT_CHARACTERS) this.#kept.set(input.path + hash, opened);
    const summary = summaryOf(analysis, settings);
    const { spellings } = this.job;
    const declarations =
      spellings &&
      (require('../rename/declarations') as typeof Declaring).declarationsIn(
        analysis,
        summary,
        settings,
        spellings,
      );
    return { summary, declarations, freeNames, hash };
  }

  /** Finds out what a file would become, and writes nothing. */
  examine(input: Input): Examined {
    const key = input.path + input.hash;
    const kept = this.#kept.get(key);
    this.#kept.delete(key);
    if (kept && !input.constructors) return this.#rename(input, kept);
    if (input.isText) return this.#editText(input);

    const bytes = input.bytes ?? readSource(input.path, input.name);
    if (input.hash && hashOf(bytes) !== input.hash)
      throw new AlphanameError('file', `${input.name} changed while alphaname was running.`);
    const opened = this.#open(input, bytes);
    if (opened) return this.#rename(input, opened);
    if (input.relocation?.rename) return this.#editText(input);
    return {
      diagnostics: [skipped(input.name, 'it is a binary file')],
      renames: [],
      reasons: [],
      matchedRequests: new Set(),
      isChanged: false,
      isBinary: true,
      output: this.job.show === 'code' ? bytes : undefined,
    };
  }

  #editText(input: Input): Examined {
    const { job } = this;
    const { relocation } = input;
    const renames = relocation?.rename ? [relocation.rename] : [];
    // A film need not be read to be shown as moved.
    const isRead =
      relocation?.hasContent !== false &&
      ((relocation?.edits ?? input.mentions) !== undefined || needsPatches(job) || job.show === 'text');
    const bytes = isRead ? readBytes(input.path, input.name) : Buffer.alloc(0);
    const decoded = decode(bytes);
    const content: Content = { bytes, ...(decoded ?? decode(Buffer.alloc(0))!) };
    const { text } = content;
    const lines = new LineIndex(text, input.name);
    const { edits = [], diagnostics = [] } = followerOf(input, { text, lines })?.([]) ?? {};
    const { output, patch } = outputsOf(
      input,
      content,
      { code: applyEdits(text, edits), edits },
      undefined,
      job,
    );
    return {
      diagnostics,
      renames,
      reasons: renames.map(({ reason }) => reason),
      matchedRequests: new Set(),
      isChanged: renames.length + edits.length > 0 || relocation?.edits !== undefined,
      isBinary: !decoded || !isRead,
      output,
      patch: isRead ? patch : undefined,
    };
  }

  /** Nothing for a binary file. */
  #open(input: Input, bytes: Buffer): Opened | undefined {
    const decoded = decodeSource(bytes, input);
    if (!decoded) return undefined;
    const { text } = decoded;
    const { valueTypes, constructors } = input;
    const own = settingsIn(this.settings, input.name);
    // A spread that adds keys is slow, so it is done only where there is something to add.
    const given = (valueTypes ?? constructors) ? { ...own, valueTypes, constructors } : own;
    const { settings, options } = this.surroundings.readingOf(
      input,
      text,
      given,
      this.job.options.sourceType,
    );
    const analysis = analyzeFor(text, settings, options);
    markConstructors(analysis.resolution, constructors);
    return { content: { bytes, ...decoded }, settings, analysis, freeNames: freeNamesOf(analysis) };
  }

  #rename(input: Input, { content, settings, analysis, freeNames }: Opened): Examined {
    const { job } = this;
    const { verdict, instructions, relocation } = input;
    const sourceMap = Boolean((job.write || job.outDir) && job.options.sourceMap);
    const mapFile = sourceMap ? new SourceMapFile(input, content.text) : undefined;
    const renamed = renameAnalysis(
      analysis,
      verdict ? { ...settings, pinnedGlobals: verdict.pins } : settings,
      {
        // A diff or a check changes nothing, so neither pays for the second parse.
        verify: needsPatches(job) || job.show === 'code' || job.show === 'text',
        shares: [instructions, input.members].filter((share) => share !== undefined),
        follow: followerOf(input, analysis),
        sourceMap,
        inputSourceMap: mapFile?.input,
      },
    );
    const { edits, renames, verified, matchedRequests } = renamed;
    const diagnostics = renamed.diagnostics.concat(verdict?.diagnostics ?? [], mapFile?.diagnostics ?? []);
    const isInRepository = !input.bytes;
    const all = relocation?.rename ? [relocation.rename, ...renames] : renames;
    return {
      diagnostics,
      renames: job.listRenames || job.map ? all : [],
      reasons: all.map(({ reason }) => reason),
      matchedRequests,
      isChanged: edits.length > 0 || Boolean(relocation?.rename ?? relocation?.edits),
      freeNames,
      lowercased: renames.flatMap(({ scope, reason, from, to }) =>
        scope === '<top>' && reason !== 'requested' && losesCapital(from, to) ? from : [],
      ),
      renamedGlobals: isInRepository ? renamedGlobalsOf(analysis, renames, settings) : [],
      aliasedTypes:
        isInRepository && !job.spellings ? aliasedTypesOf(analysis, renames, instructions?.exportNames) : [],
      hasImportAlias: hasImportAlias(analysis),
      summary: verified && instructions && summaryOf(verified),
      ...(!hasError(diagnostics) && outputsOf(input, content, renamed, mapFile, job)),
    };
  }
}

function summaryOf(analysis: Analysis, settings?: Settings): Summary {
  // Loaded late, like all that only a run across files needs.
  const { summarize } = require('../summary/summarize') as typeof Summarizing;
  const { withComments } = require('../summary/comments') as typeof Comments;
  return withComments(summarize(analysis, settings), analysis, settings);
}

function followerOf(
  { mentions, relocation }: Input,
  source: Pick<Analysis, 'text' | 'lines'>,
): TextOptions['follow'] {
  if (!mentions) return undefined;
  const { withMentions } = require('../rename/mentions/follow') as typeof Following;
  // A word in a path that changes is settled, though that edit is made later.
  const paths = new Set(relocation?.edits);
  return (decided) => {
    const { edits, diagnostics } = withMentions(sortEdits([...decided, ...paths]), source, mentions);
    return { edits: edits.filter((edit) => !paths.has(edit)), diagnostics };
  };
}

/** A file may be planned more than once, but a `rename` function may count or remember, so it is asked once. */
function askingOnce(settings: Settings): Settings {
  const { chooseName } = settings;
  if (!chooseName) return settings;
  const answers = new Map<string, string | undefined>();
  return {
    ...settings,
    chooseName(binding) {
      const key = JSON.stringify(binding);
      if (!answers.has(key)) answers.set(key, chooseName(binding));
      return answers.get(key);
    },
  };
}

function withholding(settings: Settings, names: readonly string[] | undefined): Settings {
  if (!names?.length) return settings;
  const withheld = new Set(names);
  return { ...settings, withheld, keep: (name) => withheld.has(name) || settings.keep?.(name) === true };
}
