import { lazyPattern } from '../support/lazy-pattern';
import type { TargetDefinition } from '../targets/definition';
import { isNewerThan } from './unicode-version';

const VISIBLE = lazyPattern(String.raw`[\p{L}\p{N}\p{P}\p{S} ]`);
const NON_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** The start of a text, with no half of a character at its end. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, Math.max(length, 0)).replace(/[\ud800-\udbff]$/, '');
}

/** The characters that one language allows in a name. */
interface Language {
  /** Absent for the `ascii` option. */
  readonly target?: string;
  readonly allows: (character: string, first: boolean) => boolean;
  readonly requiredForm?: string;
  readonly maxLength?: number;
}

/** Why a name cannot be written: the language that refuses, and the rest of a sentence about the name. */
export interface Misspelling {
  readonly target: string | undefined;
  readonly fault: string;
}

const AS_FIRST = 1;
const AS_LATER = 2;

/** The characters that all of the targets allow in a name, and how they compare them. */
export class Alphabet {
  readonly maxLength: number;
  readonly #languages: Language[];
  readonly #form: string | undefined;
  /** For each ASCII code, where it may stand. Most names need no more than this table. */
  readonly #asciiPlaces = new Uint8Array(128);

  constructor(targets: readonly TargetDefinition[], ascii: boolean) {
    this.#languages = targets.map(languageOf);
    if (ascii) this.#languages.push({ allows: isAscii });
    this.maxLength = Math.min(...targets.map((target) => target.maxLength ?? Infinity));
    // Names that are equal under NFC are equal under NFKC, so the stronger form serves for both.
    this.#form = ['NFKC', 'NFC'].find((form) => targets.some((target) => target.normalization === form));
    for (let code = 0; code < 128; code++) {
      const character = String.fromCharCode(code);
      this.#asciiPlaces[code] =
        (this.allows(character, true) ? AS_FIRST : 0) | (this.allows(character, false) ? AS_LATER : 0);
    }
  }

  allows(character: string, first: boolean): boolean {
    return this.#languages.every((language) => language.allows(character, first));
  }

  key(name: string): string {
    return this.#form === undefined || isAscii(name) ? name : name.normalize(this.#form);
  }

  /** The name in the Unicode form that some target insists on, if one does. */
  normalize(name: string): string {
    return this.#languages.reduce(
      (text, { requiredForm }) => (requiredForm ? text.normalize(requiredForm) : text),
      name,
    );
  }

  misspelling(name: string): Misspelling | undefined {
    if (this.#isLegalAscii(name)) return undefined;
    for (const language of this.#languages) {
      const fault = faultIn(name, language);
      if (fault) return { target: language.target, fault };
    }
    return undefined;
  }

  #isLegalAscii(name: string): boolean {
    const places = this.#asciiPlaces;
    for (let index = 0; index < name.length; index++) {
      const code = name.charCodeAt(index);
      if (code > 127 || !(places[code]! & (index === 0 ? AS_FIRST : AS_LATER))) return false;
    }
    return name !== '' && name.length <= this.maxLength;
  }
}

function languageOf(target: TargetDefinition): Language {
  const { identifierStart = '[A-Za-z_]', identifierPart = '[A-Za-z0-9_]', unicodeVersion } = target;
  const start = new RegExp(`^(?:${identifierStart})$`, 'u');
  const part = new RegExp(`^(?:${identifierPart})$`, 'u');
  return {
    target: target.name,
    maxLength: target.maxLength,
    allows: (character, first) =>
      (first ? start : part).test(character) &&
      (unicodeVersion === undefined || !isNewerThan(unicodeVersion, character)),
    requiredForm: target.requiresNormalization ? (target.normalization ?? 'NFC') : undefined,
  };
}

function faultIn(name: string, { allows, requiredForm, maxLength = Infinity }: Language): string | undefined {
  if (name === '') return 'is empty, which is illegal';
  if (name.length > maxLength) return `is longer than ${maxLength} characters, which is illegal`;
  let first = true;
  for (const character of name) {
    if (!allows(character, first)) {
      const verb = first && allows(character, false) ? 'starts with' : 'contains';
      return `${verb} ${show(character)}, which is illegal`;
    }
    first = false;
  }
  if (requiredForm && name !== name.normalize(requiredForm))
    return `is not in ${requiredForm}, which is illegal`;
  return undefined;
}

function show(character: string): string {
  if (VISIBLE().test(character)) return `'${character}'`;
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}
