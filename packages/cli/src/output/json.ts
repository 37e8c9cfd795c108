import { sanitize } from '@alphaname/core/internal';

/** JSON that is also safe on a terminal: `JSON.stringify` leaves some of the controls as they are. */
export function toJson(value: unknown, replacer?: (key: string, value: unknown) => unknown): string {
  const escape = (character: string): string => sanitize(character).replace('\\x', '\\u00');
  return `${JSON.stringify(value, replacer, 2).replace(/[\x7f-\x9f\u061c-\u206f]/g, escape)}\n`;
}
