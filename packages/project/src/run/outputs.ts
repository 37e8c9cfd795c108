// Turns a file's edits into what the job asks for: a diff or the new code to show, and patches to write.
import type { RenamedText } from '@alphaname/text';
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

export function outputsOf(
  input: Input,
  content: Content,
  renamed: RenamedText,
  mapFile: SourceMapFile | undefined,
  job: Job,
): Pick<Examined, 'output' | 'patch' | 'sourceMapPatch'> {
  const { code, edits, map } = renamed;
  if (job.show === 'text') return { output: withMark({ ...content, text: code }) };
  const splices = toSplices(content, edits, input.name);
  const output = shown(input, content, renamed, splices, job);
  if (!job.outDir && !(needsPatches(job) && edits.length > 0)) return { output };
  const sourceMapPatch = mapFile?.patch(map!, code, input.destination ?? input.path);
  return { output, patch: makePatch(content.bytes, splices, content.encoding), sourceMapPatch };
}

function shown(
  { path }: Input,
  { bytes, text, encoding }: Content,
  { edits }: RenamedText,
  splices: readonly Splice[],
  { show, cwd, diffFolder = cwd }: Job,
): Buffer | undefined {
  if (show === 'code') return splice(bytes, splices, encoding);
  if (show === 'nothing' || edits.length === 0) return undefined;
  const name = relativePosix(diffFolder, path);
  return show === 'diff'
    ? patchDiff(name, bytes, splices, encoding)
    : terminalDiff(name, text, edits, show === 'colored-diff');
}
