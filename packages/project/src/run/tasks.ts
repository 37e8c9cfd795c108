// The work on one file. What goes in and what comes out is plain data, so it may be done in any thread.
import { AlphanameError } from '@alphaname/core';
import type * as Merging from '@alphaname/members/merge';
import { type Settings, settingsIn } from '@alphaname/scopes/internal';
import { type Analysis, analyze, type Edit, renameText, type TextOptions } from '@alphaname/text';
import { patchDiff, terminalDiff } from '../files/diff';
import { decodeSource } from '../files/decode-source';
import { type DecodedText, withMark } from '../files/encoding';
import { skipped } from '../files/find';
import { hashOf, makePatch, type Splice, splice, toSplices } from '../files/patch';
import { relativePosix } from '../files/paths';
import { readSource } from '../files/read';
import { SourceMapFile } from '../files/source-map-file';
import { Surroundings } from '../files/surroundings';
import type * as Following from '../link/follow-instructions';
import { type FreeNames, freeNamesOf } from '../outside/free-names';
import { renamedGlobalsOf } from '../outside/scripts';
import { aliasedTypesOf } from '../outside/type-aliases';
import type * as Comments from '../summary/comments';
import type { Summary } from '../summary/model';
import type * as Summarizing from '../summary/summarize';
import type { Examined, Input, Job } from './model';
import { checkRunOptions } from './options';
import { compileWithOverrides } from './overrides';

export interface Summarized {
  /** A binary file has none. */
  readonly summary?: Summary;
  readonly freeNames?: FreeNames;
  readonly hash: string | null;
}

export class Tasks {
  readonly settings: Settings;
  readonly surroundings = new Surroundings();

  constructor(private readonly job: Job) {
    this.settings = compileWithOverrides(job.options, job.cwd, (options) =>
      askingOnce(checkRunOptions(options)),
    );
  }

  /** What a file exports, and what it uses of others. */
  summarize(input: Input): Summarized {
    const bytes = readSource(input.path, input.name);
    const text = decodeSource(bytes, input)?.text;
    const hash = hashOf(bytes);
    if (text === undefined) return { hash };
    const { settings, options } = this.#readingOf(input, text);
    const { jsxFactories, commentTypes } = settings;
    const analysis = analyze(text, { ...options, jsxFactories, commentTypes });
    return { summary: summaryOf(analysis, settings), freeNames: freeNamesOf(analysis), hash };
  }

  /** Finds out what a file would become, and writes nothing. */
  examine(input: Input): Examined {
    const bytes = input.bytes ?? readSource(input.path, input.name);
    if (input.hash && hashOf(bytes) !== input.hash)
      throw new AlphanameError('file', `${input.name} changed while alphaname was running.`);
    const decoded = decodeSource(bytes, input);
    if (decoded) return this.#rename(input, bytes, decoded);
    return {
      diagnostics: [skipped(input.name, 'it is a binary file')],
      renames: [],
      renameCount: 0,
      reasons: [],
      matchedRequests: new Set(),
      isChanged: false,
      isBinary: true,
      output: this.job.show === 'code' ? bytes : undefined,
    };
  }

  #rename(input: Input, bytes: Buffer, decoded: DecodedText): Examined {
    const { show, listRenames, write, outDir, map: mapName } = this.job;
    const { text, encoding } = decoded;
    const { settings, options } = this.#readingOf(input, text);
    const needsPatch = Boolean(write || outDir || mapName);
    const sourceMap = Boolean((write || outDir) && this.job.options.sourceMap);
    const mapFile = sourceMap ? new SourceMapFile(input, text) : undefined;
    const pinned = { ...settings, pinnedGlobals: input.verdict?.pins };
    const {
      analysis,
      verified,
      code,
      edits,
      map,
      renames,
      diagnostics: reports,
      matchedRequests,
    } = renameText(text, pinned, {
      ...options,
      // A diff or a check changes nothing, so neither pays for the second parse.
      verify: needsPatch || show === 'code' || show === 'text',
      decide: deciderFor(input),
      amend: amenderFor(input, text),
      sourceMap,
      inputSourceMap: mapFile?.input,
    });
    const diagnostics = [...reports, ...(input.verdict?.diagnostics ?? [])];
    const isChanged = edits.length > 0;
    const examined = {
      diagnostics: [...diagnostics, ...(mapFile?.diagnostics ?? [])],
      renames: listRenames || mapName ? renames : [],
      renameCount: renames.length,
      reasons: renames.map(({ reason }) => reason),
      matchedRequests,
      isChanged,
      freeNames: freeNamesOf(analysis),
      renamedGlobals: input.bytes ? [] : renamedGlobalsOf(analysis, renames, settings),
      aliasedTypes: input.bytes ? [] : aliasedTypesOf(analysis, renames, input.instructions?.exportNames),
      summary: verified && input.instructions && summaryOf(verified),
      edits: input.members && edits,
    };
    if (diagnostics.some(({ severity }) => severity === 'error')) return examined;
    if (show === 'text') return { ...examined, output: withMark({ ...decoded, text: code }) };

    const splices = toSplices(decoded, edits, input.name);
    const output = this.#output(input, bytes, decoded, edits, splices);
    if (!outDir && !(needsPatch && isChanged)) return { ...examined, output };
    const sourceMapPatch = mapFile?.patch(map!, code, input.destination ?? input.path);
    return { ...examined, output, patch: makePatch(bytes, splices, encoding), sourceMapPatch };
  }

  #output(
    { path }: Input,
    bytes: Buffer,
    { text, encoding }: DecodedText,
    edits: readonly Edit[],
    splices: readonly Splice[],
  ): Buffer | undefined {
    const { show, cwd, diffFolder = cwd } = this.job;
    if (show === 'code') return splice(bytes, splices, encoding);
    if (show === 'nothing' || edits.length === 0) return undefined;
    const name = relativePosix(diffFolder, path);
    return show === 'diff'
      ? patchDiff(name, bytes, splices, encoding)
      : terminalDiff(name, text, edits, show === 'colored-diff');
  }

  #readingOf(input: Input, text: string): { settings: Settings; options: TextOptions } {
    return this.surroundings.readingOf(
      input,
      text,
      settingsIn(this.settings, input.name),
      this.job.options.sourceType,
    );
  }
}

function summaryOf(analysis: Analysis, settings?: Settings): Summary {
  // Loaded late, like all that only a run across files needs.
  const { summarize } = require('../summary/summarize') as typeof Summarizing;
  const { withComments } = require('../summary/comments') as typeof Comments;
  return withComments(summarize(analysis, settings), analysis, settings);
}

function deciderFor({ instructions }: Input): TextOptions['decide'] {
  if (!instructions) return undefined;
  const { followInstructions } = require('../link/follow-instructions') as typeof Following;
  return (analysis, settings) => followInstructions(instructions, analysis, settings);
}

function amenderFor({ members }: Input, text: string): TextOptions['amend'] {
  if (!members) return undefined;
  const { mergeMembers } = require('@alphaname/members/merge') as typeof Merging;
  return (decision) => mergeMembers(decision, members, text);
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
