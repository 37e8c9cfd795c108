import type { Objection, ObjectionReason } from './name-rules';

/** The clause ends with the language that objects, if one does. */
export function objection(reason: ObjectionReason, target: string | undefined, clause: string): Objection {
  return target === undefined
    ? { reason, message: clause }
    : { reason, target, message: `${clause} in ${target}` };
}
