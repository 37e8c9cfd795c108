import { AlphanameError } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';

/** Throws an options error unless a value from outside has the right shape. `path` names it in the message. */
export type Check = (value: unknown, path: string) => void;

export function expecting(what: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (test(value)) return;
    throw new AlphanameError('options', `${path} must be ${what}, not ${describe(value)}.`);
  };
}

export const aString = expecting('a string', (value) => typeof value === 'string');
export const aWord = expecting('a non-empty string', (value) => typeof value === 'string' && value !== '');
export const aBoolean = expecting('true or false', (value) => typeof value === 'boolean');
export const anObject = expecting(
  'an object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);

export function oneOf(choices: readonly string[]): Check {
  return expecting(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string));
}

export function listOf(item: Check): Check {
  const aList = expecting('an array', Array.isArray);
  return (list, path) => {
    aList(list, path);
    for (const [index, value] of (list as unknown[]).entries()) item(value, `${path}[${index}]`);
  };
}

/** An object with no other keys than these, each of them optional. */
export function objectWith(fields: Readonly<Record<string, Check>>): Check {
  return (object, path) => {
    anObject(object, path);
    for (const [key, value] of Object.entries(object as object)) {
      if (!Object.hasOwn(fields, key)) {
        const hint = didYouMean(key, Object.keys(fields));
        throw new AlphanameError('options', `Unknown key '${key}' in ${path}.${hint}`);
      }
      if (value !== undefined) fields[key]!(value, `${path}.${key}`);
    }
  };
}

/** Unlike `instanceof`, it also knows a value from another realm, as a config is under Jest. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Object(value) !== value) return String(value);
  const tag = tagOf(value);
  return `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${/^(Array|Function|Object)$/.test(tag) ? tag.toLowerCase() : tag}`;
}
