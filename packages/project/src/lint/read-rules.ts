// `naming: 'eslint'`: asks the project's own ESLint which rules each file has. It lints nothing. ESLint answers only
// asynchronously, and a config is a program that may do anything, so that is done in a process of its own.
import { spawnSync } from 'node:child_process';
import { join, posix } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import type { LintRules } from '@alphaname/scopes/internal';
import { type Answer, ANSWER_DESCRIPTOR, type Question } from './model';

/** By the names of the files, and of the folders that a rule is for. */
export function readLintRules(
  files: readonly { path: string; name: string }[],
  cwd: string,
): Map<string, LintRules> {
  const answer = ask({ cwd, paths: files.map(({ path }) => path) });
  if ('failure' in answer) throw new AlphanameError('options', answer.failure, { code: 'eslint-config' });
  const byName = new Map<string, LintRules>();
  for (const [index, { name }] of files.entries()) {
    const rules = answer.rules[answer.indexes[index]!]!;
    byName.set(name, rules);
    if (!rules.checksFolders) continue;
    for (
      let folder = posix.dirname(name);
      !/(^|\/)\.\.?$/.test(folder) && !byName.has(folder);
      folder = posix.dirname(folder)
    )
      byName.set(folder, rules);
  }
  return byName;
}

function ask(question: Question): Answer {
  const { output, error, stderr } = spawnSync(process.execPath, [join(__dirname, 'main.js')], {
    cwd: question.cwd,
    input: JSON.stringify(question),
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const answer = output?.[ANSWER_DESCRIPTOR];
  if (answer) return JSON.parse(answer) as Answer;
  return { failure: `ESLint stopped before it gave its config. ${error?.message ?? stderr}`.trim() };
}
