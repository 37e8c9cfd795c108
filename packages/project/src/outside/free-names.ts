// The names that a program uses and does not declare. Another script may define them, or a framework may import them
// for it, as Nuxt does.
import { type Binding, Meaning, type Resolution } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { scriptKindOf } from './scripts';

/** Each name with the offset of one use. */
export interface FreeNames {
  /** Variables, which may mean an export or a script's global. */
  readonly variables: ReadonlyMap<string, number>;
  /** What can mean only a global: `window.a`, `declare const a`. */
  readonly globals: ReadonlyMap<string, number>;
  /** Of a file that a page could load as a classic script: the globals that it would define. */
  readonly script?: {
    readonly isClassic: boolean;
    readonly declared: ReadonlyMap<string, number>;
    /** Those that no other script may declare again. */
    readonly lexical: readonly string[];
  };
}

const GLOBAL_OBJECTS = ['window', 'self', 'globalThis', 'global', 'top', 'parent', 'opener'];
const NAME = String.raw`[$\w\x80-\uffff]+`;
const MEMBER = String.raw`(?:\??\.\s*|\[\s*['"\x60])(${NAME})`;
const MEMBER_FOLLOWS = new RegExp(String.raw`(?:\s+as\s+\w+)*[)!]?\s*${MEMBER}`, 'y');
/** A deployment that is written in code names an export in a string: `handler: 'src/orders.create'`. */
const HANDLER = new RegExp(
  String.raw`\b(?:handler|entryPoint)['"]?\s*:\s*['"\x60](?:[^'"\x60\n]*[.#])?(${NAME})['"\x60]`,
  'g',
);
/** What may be read from a global object that is passed on or indexed: any member, and any name in quotes. */
const ANY_KEY = new RegExp(String.raw`(?:\.\s*|['"\x60](?=${NAME}['"\x60]))(${NAME})`, 'g');
/** A script's own `this`, also where a wrapper is given it, and another document's window. */
const OTHER_GLOBAL_OBJECT = /^this\b|\}\)?(?:\.call)?\(this\b|\.(?:contentWindow|defaultView)\b/gm;
/** Strings that a browser runs: `'<a onclick="a()">'`, `setTimeout('a()')`, `'?callback=a'`. */
const CODE_IN_STRING =
  /(?:\son[a-z]+=\\?["']|["']on[a-z]+["'],\s*["']|set(?:Timeout|Interval)\(\s*["']|["']javascript:)[^"'\n]*|[?&]callback=[$\w]+/g;
const CALLED = new RegExp(String.raw`(?<![.$\w])(${NAME})(?=[(.]|$)`, 'g');
const WORD = new RegExp(`(${NAME})`, 'g');

export function freeNamesOf(analysis: Analysis): FreeNames {
  const { resolution, text } = analysis;
  const kind = scriptKindOf(analysis);
  const program = resolution.scopes[0]!;
  const variables = new Map<string, number>();
  for (const [name, global] of resolution.globals)
    if (global.occursIn(program)) variables.set(name, global.firstOccurrence.node.start);
  if (text.includes('handler') || text.includes('entryPoint')) addMatches(text, HANDLER, variables);

  const globals = membersOfGlobalObject(resolution, text, kind === 'classic');
  for (const { 0: code, index } of kind ? text.matchAll(CODE_IN_STRING) : [])
    addMatches(code, CALLED, globals, index);
  for (const binding of resolution.bindings)
    if (isDefinedElsewhere(binding)) globals.set(binding.name, binding.node.start);
  // A type in JSDoc may mean another script's `@typedef` or class.
  for (const [name, global] of resolution.globals) {
    const use = variables.has(name)
      ? undefined
      : global.indirectOccurrences.find(({ meanings }) => meanings === Meaning.Type);
    if (use) globals.set(name, use.node.start);
  }
  if (!kind) return { variables, globals };
  const own = program.bindings.filter((binding) => !isDefinedElsewhere(binding));
  const script = {
    isClassic: kind === 'classic',
    declared: new Map(own.map(({ name, node }) => [name, node.start])),
    lexical: own.filter(({ kind }) => ['let', 'const', 'class'].includes(kind)).map(({ name }) => name),
  };
  return { variables, globals, script };
}

function membersOfGlobalObject(
  { globals }: Resolution,
  text: string,
  isClassic: boolean,
): Map<string, number> {
  const members = new Map<string, number>();
  const objects = GLOBAL_OBJECTS.flatMap((name) => globals.get(name)?.occurrences ?? []).map(
    ({ node: { start, end } }) => ({ start, end }),
  );
  for (const { 0: found, index } of isClassic ? text.matchAll(OTHER_GLOBAL_OBJECT) : [])
    objects.push({ start: index, end: index + found.length });

  let isPassedOn = false;
  for (const { start, end } of objects) {
    MEMBER_FOLLOWS.lastIndex = end;
    const name = MEMBER_FOLLOWS.exec(text)?.[1];
    const after = MEMBER_FOLLOWS.lastIndex;
    if (name) {
      members.set(name, after - name.length);
      // `window.parent` is one more.
      if (GLOBAL_OBJECTS.includes(name)) objects.push({ start, end: after });
    } else if (text.endsWith('} = ', start) || text.endsWith('}=', start)) {
      const pattern = text.lastIndexOf('{', start);
      addMatches(text.slice(pattern, start), WORD, members, pattern);
    } else isPassedOn ||= !text.endsWith('typeof ', start);
  }
  // As in `(function (w) { w.a(); })(window)`, or in `window[name]`.
  if (isPassedOn) addMatches(text, ANY_KEY, members);
  return members;
}

/** `text` starts at `offset` of its file. */
function addMatches(text: string, pattern: RegExp, names: Map<string, number>, offset = 0): void {
  for (const { 0: whole, 1: name, index } of text.matchAll(pattern))
    if (!names.has(name!)) names.set(name!, offset + index + whole.lastIndexOf(name!));
}

function isDefinedElsewhere({ pin, kind, scope }: Binding): boolean {
  return pin?.cause === 'ambient' && kind !== 'parameter' && scope.kind !== 'type';
}
