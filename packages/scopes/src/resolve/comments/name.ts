// Patterns for the names in comments. `\p{ID_Continue}` would be exact, but each use of it costs every run half a
// millisecond at start-up. These take all of Unicode for letters, less the punctuation that prose puts after a name.
const LETTERS = String.raw`$A-Z_a-z\xAA\xB5\xBA\xC0-\u1FFF\u2071-\u218F\u2C00-\u2FFF\u3005-\u3007\u3021-\uFEFC\uFF21-\uFF5A\uFF66-\uFFDC`;

export const NAME_START = `[${LETTERS}]`;
export const NAME_PART = String.raw`[${LETTERS}\d\xB7\u200C\u200D\u203F\u2040\u2054\uFF10-\uFF19]`;
export const NAME = `${NAME_START}${NAME_PART}*`;

/** White space, with the star that starts a line. */
export const GAP = String.raw`(?:[\r\n][ \t]*\*|\s)*`;
