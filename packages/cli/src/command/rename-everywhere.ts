// `alphaname rename OLD=NEW...`
import { normalize } from 'node:path';
import { renameEverywhere as rename, Repository } from '@alphaname/project/internal';
import type { Reporter } from '../output/reporter';
import { refuseIfInTrial } from '../verify/record';
import { type Arguments, usageError } from './arguments';
import { loadConfig } from './config';
import { tuneEngine } from './engine';
import { FLAG_GROUPS } from './flags';
import { mergeOptions } from './options';
import { type Verifiable, wordOf } from './rehearsal';
import { jobOf, summarize } from './rename';
import type * as Verifying from './verify';

/** These would rename what nobody asked for, or keep what somebody did. */
const REFUSED = [
  ...Object.keys(FLAG_GROUPS['What to rename']),
  'entry',
  'top-level',
  'stdin-filepath',
  'cache',
];

export async function renameEverywhere(
  { flags, operands }: Arguments,
  cwd: string,
  reporter: Reporter,
): Promise<void> {
  const refused = REFUSED.find((flag) => flag !== 'words' && flag in flags);
  if (refused)
    throw usageError(`'alphaname rename' does only what its pairs ask, and takes no --${refused}.`);
  const config = await loadConfig(flags.config, cwd, cwd);
  const options = mergeOptions(config, flags, cwd, { mayAskForNothing: true });
  const job = jobOf(options, config, flags, cwd, reporter);
  reporter.readSourcesFrom(cwd, undefined);
  reporter.listForReview();

  const found = (files: number, hasMembers = false): void => tuneEngine(files, hasMembers);
  refuseIfInTrial(cwd);
  // One for all the trials, so that none takes up the files that the check has made.
  const repository = new Repository(cwd);
  const groups = new Map(chainsOf(operands).map((chain) => [chain.join(' '), chain]));
  const work: Verifiable = {
    requests: [...groups].map(([name, chain]) => ({
      name,
      words: chain.flatMap(pairOf).map(wordOf),
      isDoubted: false,
    })),
    run(trial, listener, withheld) {
      const left = new Set(withheld.flatMap((name) => groups.get(name)!));
      const pairs = operands.filter((operand) => !left.has(operand)).map(pairOf);
      return rename({ pairs, words: flags.words }, trial, listener, repository);
    },
  };
  const outcome =
    flags.verify === undefined
      ? work.run(job, Object.assign(reporter, { found }), [])
      : await (require('./verify') as typeof Verifying).verify(work, job, flags, reporter);
  if (outcome.isHeldBack && !flags.check)
    return reporter.finish('Nothing was written', { files: outcome.files, isHeldBack: true });
  reporter.finish(summarize(outcome, flags, job), outcome);
}

/** `a=b` needs `b=c` to make room, so the two stand or fall together. */
function chainsOf(operands: readonly string[]): string[][] {
  const makesRoom = (one: string, other: string): boolean => {
    const [freed, wanted] = [normalize(pairOf(one)[0]), normalize(pairOf(other)[1])];
    return freed === wanted || freed.endsWith(`.${wanted}`);
  };
  let chains: string[][] = [];
  for (const operand of operands) {
    const isLinked = (chain: string[]): boolean =>
      chain.some((other) => makesRoom(operand, other) || makesRoom(other, operand));
    chains = [...chains.filter((chain) => !isLinked(chain)), [...chains.filter(isLinked).flat(), operand]];
  }
  return chains;
}

/** A path may have an equals sign of its own, as `a=b/c.js=a=b/d.js` has. */
function pairOf(operand: string): [string, string] {
  const parts = operand.split('=');
  if (parts.length < 2) throw usageError(`'alphaname rename' takes OLD=NEW, not '${operand}'.`);
  const half = Math.ceil(parts.length / 2);
  return [parts.slice(0, half).join('='), parts.slice(half).join('=')];
}
