// What `naming` needs of a whole project: the rules in ESLint's config, and the types that some entries ask for.
import type * as Checker from '@alphaname/members';
import { fileKindOf, noteMissingTypes, type Settings, settingsIn } from '@alphaname/scopes/internal';
import { decode } from '../files/encoding';
import { textIfAny } from '../files/read';
import type * as Reading from '../lint/read-rules';
import type { Context } from './context';
import type { Input, Job } from './model';
import { renamesMembers } from './options';
import { optionsAt } from './overrides';

/** The job itself, unless some file has `naming: 'eslint'`. */
export function withLint(job: Job, files: readonly Input[]): Job {
  const { options, cwd } = job;
  if (
    ![options, ...(options.overrides ?? []).map((each) => each.options)].some(
      ({ naming }) => naming === 'eslint',
    )
  )
    return job;
  const linted = files.filter(({ path }) => optionsAt(options, path).naming === 'eslint');
  const { readLintRules } = require('../lint/read-rules') as typeof Reading;
  return linted.length > 0 ? { ...job, lint: readLintRules(linted, cwd) } : job;
}

/** Gives each input the types of its declarations, if an entry asks for them. */
export function withValueTypes(inputs: readonly Input[], context: Context): readonly Input[] {
  const { job, settings, repository, steps } = context;
  const namingOf = ({ name }: Input): Settings['naming'] => settingsIn(settings, name).naming;
  const namings = [...new Set(inputs.map(namingOf))].filter((naming) => naming !== undefined);
  const wanted = {
    variables: namings.some((naming) => naming.needsTypes('variable')),
    parameters: namings.some((naming) => naming.needsTypes('parameter')),
    members: renamesMembers(job.options) && namings.some((naming) => naming.needsTypes('member')),
  };
  if (!Object.values(wanted).includes(true)) return inputs;

  const isScript = ({ path }: Input): boolean => fileKindOf(path)?.role === 'script';
  const texts = inputs.filter(isScript).map(({ path, name, bytes }) => ({
    path,
    name,
    text: bytes ? (decode(bytes)?.text ?? '') : textIfAny(path),
    tsconfig: repository.tsconfigs.of(path)?.path,
  }));
  const types = (require('@alphaname/members') as typeof Checker).valueTypesOf(texts, wanted);
  const unchecked = inputs.find(
    (input) => !isScript(input) && namingOf(input)?.needsTypes('variable', 'parameter'),
  );
  const note = unchecked && noteMissingTypes(`for files such as ${unchecked.name}`, undefined, settings);
  if (note) steps.report([note]);
  return inputs.map((input) => ({ ...input, valueTypes: types.get(input.path) ?? new Map() }));
}
