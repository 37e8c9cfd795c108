// Where `naming` meets the targets: a name must suit both. With `{ selector: 'default', format: ['camelCase'] }` and Python:
//
//     max_size   wishes for maxSize
//     from       has no wish, but its solver passes over from_ and gives it from2
import type { NameRules } from '@alphaname/core/internal';
import type { Demands } from '../naming/demands';
import { type Settings, settingsIn } from '../options/settings';
import type { Subject, Wish } from './subject';

/** Nothing if no `naming` holds for any of its declarations. */
export function demandsOn({ traits }: Pick<Subject, 'traits'>, settings: Settings): Demands | undefined {
  let all: Demands | undefined;
  for (const each of traits ?? []) {
    const demands = each.isExempt ? undefined : settingsIn(settings, each.file).naming?.demandsOn(each);
    if (demands) all = all?.and(demands) ?? demands;
  }
  return all;
}

/** What `naming` has against the name as it stands, such as `'a_b' must be camelCase`. */
export function faultOf(subject: Pick<Subject, 'name' | 'traits'>, settings: Settings): string | undefined {
  const fault = demandsOn(subject, settings)?.fault(subject.name);
  return fault && `'${subject.name}' must ${fault}`;
}

/** `mustChange` says that a target objects to the name, and then no pin of ours holds it. */
export function namingWish(
  subject: Subject,
  demands: Demands,
  mustChange: boolean,
  settings: Settings,
): Wish | undefined {
  const { name, kind, traits, suits = () => true } = subject;
  const { rules } = settings;
  const start = mustChange ? rules.stem(name, kind) : name;
  if (start === name ? !demands.fault(name) : demands.accepts(start)) return undefined;

  const choices = demands.nearest(start);
  const choice = choices.find((each) => suits(each) && rules.stem(each, kind) === each) ?? choices[0];
  const message = faultOf(subject, settings) ?? `'${start}' would break the naming rule`;
  const isExempt = traits!.some((each) => each.isExempt);
  if (choice !== undefined && (mustChange || !isExempt)) return { name: choice, reason: 'naming', message };
  const cause = isExempt
    ? 'lint-exempt'
    : traits!.length > 1 && areAtOdds(subject, settings)
      ? 'at-odds'
      : 'judgement';
  return mustChange ? undefined : { name, reason: 'naming', message, pin: { cause } };
}

/** Each of its declarations could have a name of its own. */
function areAtOdds({ name, traits }: Subject, settings: Settings): boolean {
  return traits!.every((each) => {
    const demands = demandsOn({ traits: [each] }, settings);
    return !demands?.fault(name) || demands.nearest(name).length > 0;
  });
}

/**
 * What a solver tries when a name is not free. Under `naming` or `unique: 'nested'`, people go on working with the
 * result, so only a word that a target refuses gets a bare `_`, and a number goes where the rule has room for it.
 * If it has none, the candidates break the rule, and the solver must look.
 */
export function candidatesFor(
  subject: Pick<Subject, 'traits' | 'suits'>,
  settings: Settings,
): NameRules['candidate'] | undefined {
  const { rules, shadowing } = settingsIn(settings, subject.traits?.[0]?.file);
  const demands = demandsOn(subject, settings);
  if (!demands && !shadowing) return undefined;
  return (stem, index, kind) => {
    const number = index === 1 && !rules.objection(stem, kind) ? 2 : index;
    // `v1` and 2 must not read as twelve.
    const usual = rules.candidate(number > 1 ? stem.replace(/\d$/, '$&_') : stem, number, kind);
    if (!demands || demands.accepts(usual)) return usual;
    const base = demands.accepts(stem) ? stem : demands.nearest(stem)[0];
    const own = base && (index < 2 && base !== stem ? base : demands.numbering(base)?.(Math.max(index, 2)));
    return own && !rules.objection(own, kind) && (subject.suits?.(own) ?? true) ? own : usual;
  };
}
