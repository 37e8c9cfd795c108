import { renameSource } from '@alphaname/text';

/** The language, then what comes first, what opens a level, what is innermost, and what closes a level. */
export type Shape = readonly ['js' | 'ts' | 'tsx', string, string, string, string?];

export const SHAPES = {
  brackets: ['js', '', '[', 'a', ']'],
  parentheses: ['js', '', '(', 'a', ')'],
  blocks: ['js', '', '{', 'a', '}'],
  'brackets with closers in strings': ['js', '', '["]",/]/,`]`,/*]*/', 'a', ']'],
  'else if': ['js', '', 'if (a) {} else ', 'a'],
  'else if with commas': ['js', '', 'if (a) a, a;\n// c\nelse ', 'a'],
  'else if without semicolons': ['js', '', 'if (a) a, a\nelse ', 'a'],
  'else if after do': ['js', '', 'if (a) do a; while (a); else ', 'a'],
  'else if after try': ['js', '', 'if (a) try {} catch {} finally {} else ', 'a'],
  'if on new lines': ['js', '', 'if (a)\n', 'a'],
  do: ['js', '', 'do ', 'a;', 'while(a);'],
  unary: ['js', '', '!', 'a'],
  new: ['js', '', 'new\n', 'a'],
  arrows: ['js', '', 'a=>', 'a'],
  ternaries: ['js', '', 'a?', 'a', ':a'],
  assignments: ['js', '', 'a=', 'a'],
  labels: ['js', '', 'l:', 'a'],
  templates: ['js', '', '`${', 'a', '}`'],
  sums: ['js', 'a', '\n+ a', ''],
  members: ['js', 'a', '.b', ''],
  calls: ['js', 'a', '.b(a, 1)', ''],
  tags: ['js', 'a', '``', ''],
  classes: ['js', '0, ', 'class\nextends\n', 'a', '{}'],
  elements: ['js', '', "<i>),;'\n", '{a}', '</i>'],
  attributes: ['js', '', '<i b=', '{a}', ' />'],
  generics: ['ts', 'let x: ', 'A<B,', 'typeof a', '>'],
  'generics of a tag': ['tsx', '<i', '<A', '', '>'],
  'conditional types': ['ts', 'let x: ', 'A extends B ? C :\n', 'typeof a'],
  'else if with return types': ['ts', '', 'if (a) a = function (): {} {}; else ', 'a'],
  'elements with words and addresses': ['js', '', "<i>it's http://a\nb;", '{a}', '</i>'],
  'else if after a long prefix': ['js', '', 'if (a) if (a) if (a) a, a; else ; else ; else ', 'a'],
  functions: ['js', '', 'a = 1;\nfunction f() {\n', 'a', '}'],
  objects: ['js', '0, ', '{ b: 1, c: ', 'a', '}'],
  'brackets after divisions': ['js', '', '[a /* b */ / 2, (a) / ', 'a', ' / 2]'],
  tuples: ['ts', 'let x: ', '[', 'typeof a', ']'],
  casts: ['ts', '', '<T>', 'a'],
} satisfies Record<string, Shape>;

export function nest([, first, open, innermost, close = '']: Shape, levels: number): string {
  return `var a;\n${first}${open.repeat(levels)}${innermost}${close.repeat(levels)}`;
}

export const rename = (text: string, extension = 'js') =>
  renameSource(text, { filename: `deep.${extension}`, rename: { a: 'z' } });
