import { sanitize } from '@alphaname/core/internal';

/** JSON that is also safe on a terminal: `JSON.stringify` leaves some of the controls as they are. */
export function toJson(value: unknown): string {
  const escape = (character: string): string => sanitize(character).replace('\\x', '\\u00');
  return `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\u061c-\u206f]/g, escape)}\n`;
}
