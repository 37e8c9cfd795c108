/** Why a member is pinned. Each completes "... cannot be renamed: ", and `%` stands for the pin's subject. */
export const REASONS = {
  keep: "the 'keep' option pins it",
  'keep-comment': "an 'alphaname: keep' comment pins it",
  'keep-names': "it gives a method its .name, which 'keepNames' pins",
  mentioned: 'a file that this run does not rewrite has its name',
  convention: '%',
  protocol: 'the engine or the host looks for a member of this name',
  public: 'the public types of % have it',
  'tool-export': 'a tool or a framework reads this export',
  shown: '% shows it',
  listed: '% lists it',
  parsed: 'it may be a key of the data that % reads',
  'built-key': '% makes its key from a string',
  'computed-key': 'its object is used with a computed key',
  'cast-key': 'a string is taken for a key of its object',
  dictionary: 'its object is used as a dictionary',
  proxy: "a proxy's handler sees it as a string",
  'reverse-mapping': 'its enum is read by number, which gives the names',
  decorator: 'a decorator can read its name',
  eval: 'code that % runs may use it',
  with: "'with' makes a variable of it",
  string: 'a string spells it, and may be used as its key',
  template: 'a key like it is built from pieces',
  'template-type': 'a template literal type builds on its name',
  untyped: 'it is used on a value whose type does not declare it',
  'untyped-spread': 'its object has no type, as something untyped is spread into it',
  'untyped-base': 'it may override a member of a base whose type is unknown',
  unreadable: 'TypeScript cannot read a file that has it',
  'outside-type': 'a type that is declared outside the run has it too',
  'outside-code': 'its object is shared with code outside the run',
  'outside-object': 'its object may be one that the run does not make',
  ambient: 'an ambient declaration has it, and describes code elsewhere',
  'host-element': 'it belongs to an element of the host',
  undeclared: 'the run does not declare it',
} as const;

export interface Why {
  readonly reason: keyof typeof REASONS;
  readonly subject?: string;
}

export function explain({ reason, subject = '' }: Why): string {
  return REASONS[reason].replace('%', () => subject);
}
