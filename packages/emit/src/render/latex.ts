import { check, nameKinds } from '@alphaname/core/internal';
import type { Doc } from '../doc/model';
import { hex } from '../syntax/strings';
import { layOut, RENDER_OPTIONS, type RenderOptions } from './layout';
import type { Token } from './tokens';

export interface LatexOptions extends RenderOptions {
  /** Defines the command that `latexCommandName` gives for this name, instead of typesetting the code. */
  readonly define?: string;
}

const checkOptions = check.objectWith({ ...RENDER_OPTIONS, define: check.aString });

const macroOf = (role: string): string => `\\alphaname${role[0]!.toUpperCase()}${role.slice(1)}`;

/** The macros that rendered code uses. It needs no package, and leaves alone a macro that you have defined. */
export const latexPreamble: string = [
  String.raw`\providecommand{\alphanameCode}[1]{\par{\ttfamily\raggedright\parskip=0pt\relax#1}}`,
  String.raw`\providecommand{\alphanameLine}[1]{\noindent\mbox{\strut#1}\par}`,
  String.raw`\providecommand{\alphanameChar}[1]{\ifdefined\Umathcode\symbol{"#1}\else\textless{}U+#1\textgreater{}\fi}`,
  String.raw`\providecommand{\alphanameKeyword}[1]{\textbf{#1}}`,
  String.raw`\providecommand{\alphanameComment}[1]{\textsl{#1}}`,
  ...['number', 'string', ...nameKinds].map((role) => `\\providecommand{${macroOf(role)}}[1]{#1}`),
  '',
].join('\n');

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // `\$` needs a font that a small TeX lacks, and babel makes `"` a command.
  $: '\\symbol{36}',
  '"': '\\symbol{34}',
  '`': '{}`{}',
  '\t': '\\ ',
};

/** TeX reads a line into a buffer of fixed size, so longer text is split, with a `%` to hide the line end. */
const PIECES_PER_LINE = 200;
const CHARACTERS_PER_LINE = new RegExp(`[^]{1,${PIECES_PER_LINE}}`, 'gu');

/** Any text as LaTeX that prints that text. What is not ASCII needs `latexPreamble`. */
export function escapeLatex(text: string): string {
  // After the special characters come those that would form a ligature with the next.
  const escape = (piece: string): string =>
    piece.replace(/[\\^~<>|$"`#%&_{} ]|[^ -~]|([-,'])(?=\1)/gu, escapeCharacter);
  return (text.match(CHARACTERS_PER_LINE) ?? []).map(escape).join('{}%\n');
}

function escapeCharacter(character: string): string {
  if (Object.hasOwn(ESCAPES, character)) return ESCAPES[character]!;
  if ('#%&_{} '.includes(character)) return `\\${character}`;
  if ("-,'".includes(character)) return `${character}{}`;
  const code = hex(character.codePointAt(0)!, 4).toUpperCase();
  return /\p{C}/u.test(character) ? escapeLatex(`<U+${code}>`) : `\\alphanameChar{${code}}`;
}

/**
 * A command name of letters alone, without its backslash, and different for each different name.
 * Every other character, and `Z` itself, becomes its code between two `Z`s, with `a` to `p` as the digits.
 */
export function latexCommandName(name: string): string {
  const letter = (digit: string): string => String.fromCharCode(97 + parseInt(digit, 16));
  const spell = (other: string): string => `Z${hex(other.codePointAt(0)!, 1).replace(/./g, letter)}Z`;
  return `alphanameDef${name.replace(/[^a-zA-Y]/gu, spell)}`;
}

/** The document as LaTeX, in the lines that `render` would give. */
export function renderLatex(doc: Doc, options: LatexOptions = {}): string {
  checkOptions(options, 'options');
  const lines: string[][] = [[]];
  for (const token of layOut(doc, options)) {
    for (let count = token.newlines; count > 0; count--) lines.push([]);
    const line = lines.at(-1)!;
    const lineEnd =
      line.length % PIECES_PER_LINE === PIECES_PER_LINE - 1 || token.text.length > PIECES_PER_LINE;
    if (token.text)
      line.push(escapeLatex(' '.repeat(token.spaces)) + typeset(token) + (lineEnd ? '%\n' : ''));
  }
  if (lines.at(-1)!.length === 0) lines.pop();

  const code = `\\alphanameCode{%\n${lines.map((line) => `\\alphanameLine{${line.join('')}}%\n`).join('')}}`;
  return options.define === undefined
    ? `${code}\n`
    : `\\newcommand{\\${latexCommandName(options.define)}}{${code}}\n`;
}

function typeset({ role, text }: Token): string {
  return role === 'symbol' || role === 'raw' ? escapeLatex(text) : `${macroOf(role)}{${escapeLatex(text)}}`;
}
