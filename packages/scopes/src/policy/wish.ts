// What a name wants to be, before any other name or any pin has a say. Bindings, exports, members and files all ask
// here, and their solvers then settle the clashes. For Python, in the idiomatic style:
//
//     maxSize                        wishes for max_size   style
//     n, with `--rename n=count`     wishes for count      requested
//     def                            has no wish           the target objects, so its solver moves it on to def_
import type { NameKind } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import type { Settings } from '../options/settings';
import { demandsOn, namingWish } from './naming';
import type { Subject, Wish } from './subject';

export type { Subject, Wish };

/** Nothing if it is content with its name. A request for the name that it has is a wish too. */
export function wishOf(subject: Subject, settings: Settings): Wish | undefined {
  const { request, previous } = subject;
  if (request !== undefined) return requested(request);
  if (previous !== undefined) return calledBefore(previous);
  return ruleWish(subject, settings);
}

/** A method and an enum's member may have more to avoid than a field. The latter is styled as a constant. */
const MEMBER_KINDS = new Map<NameKind, NameKind>([
  ['function', 'function'],
  ['constant', 'constructor'],
]);

/** What a target or the `reserved` options have against a name. */
export function objectionTo({ role, name, kind }: Subject, { rules }: Settings): Objection | undefined {
  if (role === 'member') return rules.forMembers().objection(name, MEMBER_KINDS.get(kind) ?? 'field');
  const objection = rules.objection(name, kind);
  // As the name of a file, `list` hides nothing.
  return role === 'file' && objection?.reason === 'builtin' ? undefined : objection;
}

/** Whether the target cannot have the name at all, as opposed to a name that is only taken there. */
export function isRefusal({ reason, target }: Objection): boolean {
  return reason === 'illegal-character' || (target !== undefined && reason !== 'builtin');
}

/** Why `quote` writes a member or an export of this name as a string, if it does. */
export function reasonToQuote(name: string, settings: Settings): Objection | undefined {
  if (settings.withheld?.has(`"${name}"`)) return undefined;
  const objection = settings.quote && objectionTo({ role: 'member', name, kind: 'field' }, settings);
  return objection && isRefusal(objection) ? objection : undefined;
}

export function requested(name: string): Wish {
  return { name, reason: 'requested', message: `'${name}' was asked for` };
}

export function calledBefore(name: string): Wish {
  return { name, reason: 'previous', message: `an earlier run called it '${name}'` };
}

export function styled(name: string, { rules: { targets } }: Settings): Wish {
  return {
    name,
    reason: 'style',
    target: targets[0],
    message: `the convention of ${targets[0]} is '${name}'`,
  };
}

/** A style has its way only as far as `naming` lets it. */
function ruleWish(subject: Subject, settings: Settings): Wish | undefined {
  const demands = demandsOn(subject, settings);
  const wish =
    demands && namingWish(subject, demands, objectionTo(subject, settings) !== undefined, settings);
  if (!settings.idiomatic || subject.keepsCase || wish?.pin) return wish;
  const { name } = wish ?? subject;
  const idiomatic = settings.rules.idiomatic(name, subject.kind);
  if (idiomatic === name || demands?.accepts(idiomatic) === false) return wish;
  return wish ? { ...wish, name: idiomatic } : styled(idiomatic, settings);
}
