import { AlphanameError } from '@alphaname/core';

export type Quote = (value: string) => string;

interface Quoting {
  /** Writes a character that cannot stand for itself. */
  readonly escape: (character: string) => string;
  /** Printable characters that mean something between the quotes, and that a backslash disarms. */
  readonly active?: RegExp;
  /** The compiler's flags or locale decide how it reads a file, so only ASCII is safe in one. */
  readonly asciiOnly?: boolean;
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

function quoting({ escape, active, asciiOnly }: Quoting): Quote {
  const unprintable = asciiOnly ? '[^ -~]' : '(?! )[\\p{C}\\p{Z}]';
  const special = new RegExp(`["\\\\]|${unprintable}|(${active?.source ?? '(?!)'})`, 'gu');
  const write = (character: string, isActive?: string): string =>
    isActive ? `\\${character}` : (SHORT_ESCAPES[character] ?? escape(character));
  return (value) => `"${value.replace(special, write)}"`;
}

export const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

/** Half of a surrogate pair has no place in a language whose strings are UTF-8. */
function scalarOf(character: string): number {
  const code = character.codePointAt(0)!;
  if (code < 0xd800 || code > 0xdfff) return code;
  throw new AlphanameError(
    'unsupported',
    `The target's strings cannot hold the lone surrogate U+${hex(code, 4)}.`,
  );
}

const codeUnits = (character: string): string =>
  character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
const codePoint = (code: number): string => (code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`);
const braced = (character: string): string => `\\u{${hex(scalarOf(character), 1)}}`;

/** Always three digits a byte, so that a digit after it cannot join in. */
function bytes(radix: 8 | 10): Quoting['escape'] {
  const write = (byte: number): string => `\\${byte.toString(radix).padStart(3, '0')}`;
  return (character) => {
    if (scalarOf(character) < 0x80) return write(scalarOf(character));
    return encodeURIComponent(character).replace(/%(..)/g, (_, byte: string) => write(parseInt(byte, 16)));
  };
}

export const quotes = {
  // `??/` is a trigraph.
  c: quoting({ escape: bytes(8), active: /(?<=\?)\?/, asciiOnly: true }),
  go: quoting({ escape: (character) => codePoint(scalarOf(character)) }),
  java: quoting({ escape: codeUnits, asciiOnly: true }),
  javascript: quoting({ escape: codeUnits }),
  kotlin: quoting({ escape: codeUnits, active: /\$/ }),
  lua: quoting({ escape: bytes(10) }),
  php: quoting({ escape: braced, active: /\$/ }),
  python: quoting({ escape: (character) => codePoint(character.codePointAt(0)!) }),
  ruby: quoting({ escape: braced, active: /#(?=[{$@])/ }),
  rust: quoting({ escape: braced }),
};
