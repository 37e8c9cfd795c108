// Turns a file's edits into what the job asks for: a diff or the new code to show, and patches to write.
import { AlphanameError } from '@alphaname/core';
import { applyEdits, type Edit, type RenamedText } from '@alphaname/text';
import { patchDiff, terminalDiff } from '../change/diff';
import { type DecodedText, withMark } from '../files/encoding';
import { makePatch, type Splice, splice, toSplices } from '../change/patch';
import { relativePosix } from '../files/paths';
import type { SourceMapFile } from '../files/source-map-file';
import type { Examined, Input, Job } from './model';

export interface Content extends DecodedText {
  readonly bytes: Buffer;
}

export function needsPatches({ write, outDir, map }: Job): boolean {
  return Boolean(write || outDir || map);
}

type Result = Pick<RenamedText, 'code' | 'edits'> & Partial<Pick<RenamedText, 'map'>>;

export function outputsOf(
  input: Input,
  content: Content,
  renamed: Result,
  mapFile: SourceMapFile | undefined,
  job: Job,
): Pick<Examined, 'output' | 'patch' | 'sourceMapPatch'> {
  const { code, edits, map } = withPaths(renamed, input, content.text);
  const text = job.show === 'text' ? withMark({ ...content, text: code }) : undefined;
  if (text !== undefined && !needsPatches(job)) return { output: text };
  const splices = toSplices(content, edits, input.name);
  const isChanged = edits.length > 0 || input.relocation?.rename !== undefined;
  const output =
    text ?? (job.show === 'code' || isChanged ? shown(input, content, edits, splices, job) : undefined);
  if (!job.outDir && !(needsPatches(job) && isChanged)) return { output };
  const sourceMapPatch = mapFile?.patch(map!, code, input.destination ?? input.path);
  return { output, patch: makePatch(content.bytes, splices, content.encoding), sourceMapPatch };
}

/** Paths change last, since the checks of the names look for each module where it still lies. */
function withPaths(renamed: Result, { relocation, name }: Input, text: string): Result {
  const paths = relocation?.edits;
  if (!paths) return renamed;
  if (relocation.text !== text)
    throw new AlphanameError('file', `${name} changed while alphaname was running.`);
  // A word of a path is the file's, whatever else is called so.
  const isApart = ({ start, end }: Edit): boolean =>
    !paths.some((path) => start < path.end && path.start < end);
  const edits = [...renamed.edits.filter(isApart), ...paths].sort((a, b) => a.start - b.start);
  return { code: applyEdits(text, edits), edits };
}

function shown(
  { path, relocation }: Input,
  { bytes, text, encoding }: Content,
  edits: readonly Edit[],
  splices: readonly Splice[],
  { show, cwd, diffFolder = cwd }: Job,
): Buffer | undefined {
  if (show === 'code') return splice(bytes, splices, encoding);
  if (show === 'nothing') return undefined;
  const folder = relocation?.diffFolder ?? diffFolder;
  const names = { from: relativePosix(folder, path), to: relocation && relativePosix(folder, relocation.to) };
  return show === 'diff'
    ? patchDiff(names, bytes, splices, encoding)
    : terminalDiff(names, text, edits, show === 'colored-diff');
}
