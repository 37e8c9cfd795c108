// The command's part in `--exports rename`: a pass over all the files before any is examined.
import { AlphanameError } from '@alphaname/core';
import { hashOf } from '../files/patch';
import type { Failure } from '../output/failure';
import type { Reporter } from '../output/reporter';
import type * as Project from '../project/project';
import type { TextOptions } from '../text/rename-text';
import type { Run } from './prepare';
import type { Input } from './tasks';
import type { Workers } from './workers';

export interface Summarized {
  readonly summary?: Project.Summary;
  readonly hash?: string | null;
  readonly failure?: Failure;
}

export interface Linked {
  readonly instructions: Project.Instructions;
  /** Of the bytes that the instructions were made for. */
  readonly hash: Summarized['hash'];
}

/** Loaded late, because most runs never need it. */
export function project(): typeof Project {
  return require('../project/project') as typeof Project;
}

/** The inputs with their instructions, or none if a file cannot be read: it might use any name. */
export async function linkInputs(
  { cwd, job, settings, inputs }: Run,
  workers: Workers,
  reporter: Reporter,
): Promise<Input[]> {
  const entries = project().findEntries(job.options.entry, cwd);
  const summaries = new Map<string, Project.Summary>();
  const hashes = new Map<string, Summarized['hash']>();
  reporter.progress.start('Reading', inputs.length);
  for await (const [{ path }, { summary, hash, failure }] of workers.map('summarize', inputs)) {
    if (failure) reporter.fail(failure);
    if (summary) summaries.set(path, summary);
    hashes.set(path, hash);
    reporter.progress.advance();
  }
  if (reporter.status === 2) return [];

  const linked = project().linkProject(summaries, { cwd, entries, settings });
  return inputs.map((input) => {
    const instructions = linked.get(input.path);
    return { ...input, linked: instructions && { instructions, hash: hashes.get(input.path) } };
  });
}

export function followLink(
  { instructions, hash }: Linked,
  name: string,
  bytes: Buffer,
): TextOptions['decide'] {
  if (hashOf(bytes) !== hash)
    throw new AlphanameError('file', `${name} changed while alphaname was running.`);
  return project().following(instructions);
}
