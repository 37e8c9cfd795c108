import { lazyPattern } from '../support/lazy-pattern';

/** Controls (C0, DEL, C1), line and paragraph separators, what reorders text, and halves of a character. */
const UNSAFE = lazyPattern(String.raw`[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}]`, 'g');

/** Text that is safe to show on a terminal, on one line: whatever could steer it is written as an escape. */
export function sanitize(text: string): string {
  return text.replace(UNSAFE(), (character) => {
    const code = character.charCodeAt(0);
    return code < 0x100
      ? `\\x${code.toString(16).padStart(2, '0')}`
      : `\\u${code.toString(16).padStart(4, '0')}`;
  });
}
