// Each part of `A.B.C` is a level. oxc's time for a namespace of such a name grows with the square of its parts, so
// one that is past the limit must be refused without parsing.
import { MAX_NESTING } from '../limits';
import { skipTrivia } from '../spans';

const NAME = /(?:[$\w]+|[^\s -~]|\\u(?:\{\w+\})?)+/y;

export class DottedNames {
  /** Where the last name that was followed ends. None is followed twice. */
  #followedTo = 0;

  constructor(private readonly text: string) {}

  /** Follows the names that have a dot in a stretch of code. Gives the place where one passes the limit, if any does. */
  findTooLong(start: number, end: number): number | undefined {
    for (let at = Math.max(start, this.#followedTo); at < end; at = Math.max(at + 1, this.#followedTo)) {
      if (this.text[at] === '.' && this.#passesLimit(at)) return this.#followedTo;
    }
    return undefined;
  }

  #passesLimit(at: number): boolean {
    const { text } = this;
    for (let parts = 1; text[at] === '.'; at = skipTrivia(text, this.#followedTo)) {
      NAME.lastIndex = skipTrivia(text, at + 1);
      if (!NAME.test(text)) break;
      this.#followedTo = NAME.lastIndex;
      if (++parts > MAX_NESTING) return true;
    }
    return false;
  }
}
