import { lazyPattern } from '../support/lazy-pattern';

const ACCENTS = lazyPattern(String.raw`\p{M}`, 'g');

/** Reads `key:value` pairs that have white space between them. */
function table(pairs: string): ReadonlyMap<string, string> {
  return new Map(
    pairs
      .trim()
      .split(/\s+/)
      .map((pair) => [pair[0]!, pair.slice(2)]),
  );
}

/** The Latin, Greek and Cyrillic letters that do not decompose into an ASCII letter and accents. */
const LETTERS = table(`
  ß:ss æ:ae œ:oe ø:o đ:d ð:d þ:th ł:l ħ:h ı:i ŋ:ng ə:e
  α:a β:b γ:g δ:d ε:e ζ:z η:i θ:th ι:i κ:k λ:l μ:m ν:n ξ:x ο:o π:p ρ:r σ:s ς:s τ:t υ:y φ:f χ:ch ψ:ps ω:o
  а:a б:b в:v г:g д:d е:e ё:yo ж:zh з:z и:i й:y к:k л:l м:m н:n о:o п:p р:r с:s т:t у:u ф:f х:kh ц:ts ч:ch
  ш:sh щ:shch ъ: ы:y ь: э:e ю:yu я:ya є:ye і:i ї:yi ґ:g ђ:dj ј:j љ:lj њ:nj ћ:c џ:dz`);

/** A Greek letter among Latin ones, or alone, is a symbol, and is read by its name. */
const GREEK_NAMES = table(`
  α:alpha β:beta γ:gamma δ:delta ε:epsilon ζ:zeta η:eta θ:theta ι:iota κ:kappa λ:lambda μ:mu ν:nu ξ:xi
  ο:omicron π:pi ρ:rho σ:sigma τ:tau υ:upsilon φ:phi χ:chi ψ:psi ω:omega`);

const SYMBOL_NAMES = table(`
  !:bang ":quote #:hash $:dollar %:percent &:and ':apostrophe (:lparen ):rparen *:star +:plus ,:comma
  -:minus .:dot /:slash ::colon ;:semicolon <:less =:equals >:greater ?:question @:at [:lbracket
  \\:backslash ]:rbracket ^:caret \`:backtick {:lbrace |:bar }:rbrace ~:tilde`);

/** A character in ASCII letters and digits, if it has such a reading. An accent reads as nothing. */
export function transliterate(character: string, inGreekWord: boolean): string | undefined {
  const reading =
    readLetter(character, inGreekWord) ??
    Array.from(
      character.normalize('NFKD').replace(ACCENTS(), ''),
      (base) => readLetter(base, inGreekWord) ?? base,
    ).join('');
  return /^\w*$/.test(reading) ? reading : undefined;
}

function readLetter(letter: string, inGreekWord: boolean): string | undefined {
  const lower = letter.toLowerCase();
  const reading = (inGreekWord ? undefined : GREEK_NAMES.get(lower)) ?? LETTERS.get(lower);
  return reading && lower !== letter ? reading[0]!.toUpperCase() + reading.slice(1) : reading;
}

/** A word for a character that has no reading: `plus`, `u1f600`. */
export function nameOfCharacter(character: string): string {
  if (character === ' ') return 'space';
  return SYMBOL_NAMES.get(character) ?? `u${character.codePointAt(0)!.toString(16).padStart(4, '0')}`;
}
