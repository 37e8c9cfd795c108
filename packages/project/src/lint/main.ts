// The entry point of the process that read-rules.ts starts.
import { createWriteStream } from 'node:fs';
import { json } from 'node:stream/consumers';
import type { LintRules } from '@alphaname/scopes/internal';
import { Installations } from './installations';
import { type Answer, ANSWER_DESCRIPTOR, type Question } from './model';
import { rulesOf } from './rules';

async function answer({ cwd, paths }: Question): Promise<Answer> {
  const installations = new Installations(cwd);
  const indexByText = new Map<string, number>();
  const indexes: number[] = [];
  let [hasConfig, hasRule] = [false, false];
  for (const path of paths) {
    const { eslint, config } = (await installations.of(path)) ?? {};
    const rules = config === 'ignored' ? { exemptions: config } : config && rulesOf(config, path, eslint!);
    hasConfig ||= eslint !== undefined;
    hasRule ||= config !== 'ignored' && rules !== undefined;
    const text = JSON.stringify(rules ?? {});
    indexes.push(indexByText.get(text) ?? indexByText.set(text, indexByText.size).size - 1);
  }
  if (!hasConfig)
    return {
      failure: "naming: 'eslint' needs ESLint and its config, but no ESLint config lies above these files.",
    };
  if (!hasRule) {
    const rules = '@typescript-eslint/naming-convention, no-shadow and unicorn/filename-case';
    return { failure: `The ESLint config turns on none of ${rules} for these files.` };
  }
  return { rules: [...indexByText.keys()].map((text) => JSON.parse(text) as LintRules), indexes };
}

void (json(process.stdin) as Promise<Question>)
  .then(answer)
  .catch((error: unknown) => ({ failure: error instanceof Error ? error.message : String(error) }))
  // A plugin may have left a timer or a worker running.
  .then((result) =>
    createWriteStream('', { fd: ANSWER_DESCRIPTOR }).end(JSON.stringify(result), () => process.exit()),
  );
