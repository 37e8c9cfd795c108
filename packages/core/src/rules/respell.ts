import { lazyPattern } from '../support/lazy-pattern';
import type { Alphabet } from './alphabet';
import { nameOfCharacter, transliterate } from './transliterate';

/** What stands between words, and says nothing itself. */
const SEPARATOR = lazyPattern(String.raw`[\0-\x7f\p{P}\p{Z}\p{Cc}]`);
const VARIATION_SELECTOR = lazyPattern(String.raw`\p{Variation_Selector}`);
/** Such as joiners. */
const INVISIBLE = lazyPattern(String.raw`\p{Cf}`);
const GREEK_WORD = lazyPattern(String.raw`\p{Script=Greek}\p{M}*\p{Script=Greek}`);

/** The nearest spelling of any string in an alphabet. Each character that the alphabet allows is kept. */
export function respell(text: string, alphabet: Alphabet): string {
  if (!alphabet.misspelling(text)) return text;
  const characters = [...alphabet.normalize(text)];
  let name = replaceIllegal(characters, alphabet, (character) => SEPARATOR().test(character));
  // Nothing would be left of `$` or `<=`, so there the symbols are read out.
  if (/^_*$/.test(name)) name = replaceIllegal(characters, alphabet, () => false) || 'empty';

  name = alphabet.normalize(name);
  const [first] = name;
  if (alphabet.allows(first!, true)) return name;
  const lead = ['_', 'x', 'X'].find((character) => alphabet.allows(character, true)) ?? '';
  return alphabet.normalize(lead + name);
}

function replaceIllegal(
  characters: readonly string[],
  alphabet: Alphabet,
  isSeparator: (character: string) => boolean,
): string {
  const joiner = alphabet.allows('_', false) ? '_' : '';
  const inGreekWord = GREEK_WORD().test(characters.join(''));
  const pieces: string[] = [];
  /** A `separator` shows even at an end of the name; the `edge` of a word only next to another. */
  let gap: 'separator' | 'edge' | undefined;

  const write = (piece: string): void => {
    const wantsJoiner = gap === 'separator' || (gap === 'edge' && pieces.length > 0);
    // One underscore is enough, and two are reserved in several languages.
    if (wantsJoiner && piece !== '_' && pieces.at(-1) !== '_') pieces.push(joiner);
    pieces.push(piece);
    gap = undefined;
  };

  for (const character of characters) {
    // It chose how an emoji looks, and the emoji is gone.
    if (gap && VARIATION_SELECTOR().test(character)) continue;
    const reading = alphabet.allows(character, false) ? character : readAs(character, alphabet, inGreekWord);
    if (reading !== undefined) {
      if (reading !== '') write(reading);
    } else if (isSeparator(character)) {
      gap = 'separator';
    } else {
      gap ??= 'edge';
      write(nameOfCharacter(character));
      gap = 'edge';
    }
  }
  if (gap === 'separator') write('');
  return pieces.join('');
}

/** What to write for an illegal character, if anything reads the same. */
function readAs(character: string, alphabet: Alphabet, inGreekWord: boolean): string | undefined {
  if (INVISIBLE().test(character)) return '';
  const readings = [transliterate(character, inGreekWord), character.toLowerCase(), character.toUpperCase()];
  return readings.find(
    (reading) => reading !== undefined && [...reading].every((part) => alphabet.allows(part, false)),
  );
}
