// JSON as people write it in a config: with comments and trailing commas.
import type { ParseError, ParseOptions } from 'jsonc-parser';

export interface Fault {
  readonly offset: number;
  /** Such as "comma expected". */
  readonly message: string;
}

/** With a fault, the value is as much as could be read. A text with nothing but comments has no value. */
export function parseJsonc(text: string): { value: unknown; fault?: Fault } {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return parseLeniently(text, { allowTrailingComma: true, allowEmptyContent: true });
  }
}

/** Where a text stops being strict JSON. `JSON.parse` tells that only for some faults. */
export function faultInJson(text: string): Fault | undefined {
  return parseLeniently(text, { disallowComments: true }).fault;
}

function parseLeniently(text: string, options: ParseOptions): { value: unknown; fault?: Fault } {
  const { parse, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, options);
  if (!errors[0]) return { value };
  const words = printParseErrorCode(errors[0].error).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  const message = words.toLowerCase().replace('invalid comment token', 'a comment is not allowed');
  return { value, fault: { offset: errors[0].offset, message } };
}
