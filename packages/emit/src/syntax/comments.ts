import { hex } from './strings';

/** Makes a comment of one line of text. */
export type Comment = (line: string) => string;

/** The lines of a text, as any target would split them, with each unprintable character spelled out. */
export function commentLines(text: string): string[] {
  const spell = (character: string): string => `<U+${hex(character.codePointAt(0)!, 4).toUpperCase()}>`;
  return text
    .split(/\r\n|[\n\r\x85\u2028\u2029]/)
    .map((line) => line.replace(/(?!\t)[\p{Cc}\p{Cf}\p{Cs}]/gu, spell).trimEnd());
}

// The space after the marker matters: without it, `--[[`, `#[`, `///` and `//go:` would mean more.
const after = (marker: string, line: string): string => (line ? `${marker} ${line}` : marker);

export const comments = {
  slashes: (line) => after('//', line),
  // A backslash, or its trigraph, would draw in the next line.
  c: (line) => after('//', line.replace(/(\\|\?\?\/)$/, '$1 //')),
  // The compiler reads `\u000a` as a line end before it looks for comments.
  java: (line) => after('//', line.replaceAll('\\u', '\\ u')),
  lua: (line) => after('--', line),
  php: (line) => after('//', line.replaceAll('?>', '? >')),
  // Python and Ruby take a file's encoding, and Ruby more, from a comment that looks like a setting.
  hash: (line) =>
    after('#', line.replace(/(coding|frozen.string.literal|constant.value)\s*(?=[:=])/gi, '$&\\')),
  // Comments nest, and the strings in them, `{id|...|id}` included, must be closed.
  ocaml: (line) => {
    const apart = line.replace(/\((?=\*)|\*(?=\))|\{(?=%|[\p{L}_]*\|)/gu, '$& ');
    return `(* ${apart.replaceAll('"', "''")} *)`;
  },
} satisfies Record<string, Comment>;
