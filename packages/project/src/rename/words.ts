// `--words`: one phrase gives way to another inside names, in the case style of each. With `customer=accountHolder`:
//
//     customerId    accountHolderId         CUSTOMER_MAX     ACCOUNT_HOLDER_MAX
//     NewCustomer   NewAccountHolder        customer-list    account-holder-list
import { AlphanameError } from '@alphaname/core';
import { Casing, type Word } from '@alphaname/core/internal';
import type { Edit } from '@alphaname/text';

const casing = new Casing();

export class Phrase {
  /** In small letters. */
  readonly #from: readonly string[];
  readonly #to: readonly string[];
  /** What the user put between the new words. It serves a file whose own name shows no style. */
  readonly #typedJoint: string;

  constructor(
    readonly old: string,
    wanted: string,
  ) {
    const [from, to] = [old, wanted].map((phrase) => {
      if (!/^[\p{L}\p{M}\p{N}]+([-_ ]+[\p{L}\p{M}\p{N}]+)*$/u.test(phrase))
        throw new AlphanameError('options', `With --words, '${phrase}' must be one or more plain words.`);
      return casing.words(phrase).map(({ text }) => (hasSmallLetter(phrase) ? text : text.toLowerCase()));
    });
    this.#from = from!.map((word) => word.toLowerCase());
    this.#to = to!;
    this.#typedJoint = /[-_ ]/.exec(wanted)?.[0].replace(' ', '-') ?? '';
  }

  /** The source of a pattern that, ignoring case, finds the phrase in any name, and its plural too. */
  get pattern(): string {
    return this.#from.join('[-_]*').replace(/y$/, '(?:y|ies)');
  }

  editsIn(name: string, isFile: boolean): Edit[] {
    return this.#spansIn(name, this.#from).map(({ start, end }) => ({
      start,
      end,
      text: this.#styledAs(name, start, end, isFile),
    }));
  }

  hasPlural(name: string): boolean {
    const last = this.#from.at(-1)!;
    return [`${last}s`, `${last}es`, last.replace(/y$/, 'ies')].some(
      (plural) => plural !== last && this.#spansIn(name, this.#from.with(-1, plural)).length > 0,
    );
  }

  #spansIn(name: string, phrase: readonly string[]): { start: number; end: number }[] {
    const words = casing.words(name);
    const spans = [];
    for (let at = 0; at + phrase.length <= words.length; at++) {
      // The number of `customer2` is no part of the word.
      const isSame = (wanted: string, index: number): boolean => {
        const word = words[at + index]!.text.toLowerCase();
        return word === wanted || (index === phrase.length - 1 && word.replace(/\d+$/, '') === wanted);
      };
      if (!phrase.every(isSame)) continue;
      const last: Word = words[at + phrase.length - 1]!;
      spans.push({ start: words[at]!.start, end: last.start + phrase.at(-1)!.length });
      at += phrase.length - 1;
    }
    return spans;
  }

  #styledAs(name: string, start: number, end: number, isFile: boolean): string {
    const old = name.slice(start, end);
    const around = name.slice(Math.max(0, start - 2), end + 2);
    const shown = /(?<=[^-_])[-_](?=[^-_])/.exec(old) ?? /(?<=[^-_.])[-_](?=[^-_.])/.exec(around);
    const isShouted = !hasSmallLetter(old) && old.length > 1;
    const standsAlone = !/[\p{L}\p{N}]/u.test((name[start - 1] ?? '') + (name[end] ?? ''));
    if (isShouted && (standsAlone || !hasSmallLetter(name)))
      return this.#to.join(shown?.[0] ?? '_').toUpperCase();

    const isCapital = old[0] !== old[0]!.toLowerCase();
    const isPlain = standsAlone && old === old.toLowerCase();
    const joint = (standsAlone && shown?.[0]) || (isFile && isPlain ? this.#typedJoint : '');
    const words = this.#to.map((word, index) => {
      if (!isCapital && (joint || index === 0)) return word.toLowerCase();
      // `parseURL` becomes `parseURI`, but `parseLink`.
      return isShouted && word.length === old.length ? word.toUpperCase() : casing.capitalized(word);
    });
    return words.join(joint);
  }
}

function hasSmallLetter(text: string): boolean {
  return text !== text.toUpperCase();
}

/** How a template may spell a component or a prop. */
export function kebabCase(name: string): string {
  return name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
}
