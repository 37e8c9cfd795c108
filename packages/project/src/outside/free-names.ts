// The names that a program uses and does not declare. Another script may define them, or a framework may import them
// for it, as Nuxt does.
import { type Binding, Meaning, type Resolution } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';

/** Each name with the offset of one use. */
export interface FreeNames {
  /** Variables, which may mean an export or a script's global. */
  readonly variables: ReadonlyMap<string, number>;
  /** What can mean only a global: `window.a`, `declare const a`. */
  readonly globals: ReadonlyMap<string, number>;
}

const GLOBAL_OBJECTS = ['window', 'self', 'globalThis', 'global', 'top', 'parent', 'opener'];
const NAME = String.raw`[$\w\x80-\uffff]+`;
const MEMBER = String.raw`(?:\??\.\s*|\[\s*['"\x60])(${NAME})`;
const MEMBER_FOLLOWS = new RegExp(String.raw`(?:\s+as\s+\w+)?\)?\s*${MEMBER}`, 'y');
const ANY_MEMBER = new RegExp(MEMBER, 'g');
/** A deployment that is written in code names an export in a string: `handler: 'src/orders.create'`. */
const HANDLER = new RegExp(String.raw`\bhandler\s*:\s*['"\x60](?:[^'"\x60\n]*[.#])?(${NAME})['"\x60]`, 'g');

export function freeNamesOf({ resolution, text }: Analysis): FreeNames {
  const program = resolution.scopes[0]!;
  const variables = new Map<string, number>();
  for (const [name, global] of resolution.globals)
    if (global.occursIn(program)) variables.set(name, global.firstOccurrence.node.start);
  if (text.includes('handler')) addMatches(text, HANDLER, variables);

  const globals = membersOfGlobalObject(resolution, text);
  for (const binding of resolution.bindings)
    if (isDefinedElsewhere(binding)) globals.set(binding.name, binding.node.start);
  // A type in JSDoc may mean another script's `@typedef` or class.
  for (const [name, global] of resolution.globals) {
    const use = variables.has(name)
      ? undefined
      : global.mentions.find(({ meanings }) => meanings === Meaning.Type);
    if (use) globals.set(name, use.node.start);
  }
  return { variables, globals };
}

function membersOfGlobalObject({ globals }: Resolution, text: string): Map<string, number> {
  const members = new Map<string, number>();
  for (const { node } of GLOBAL_OBJECTS.flatMap((name) => globals.get(name)?.occurrences ?? [])) {
    MEMBER_FOLLOWS.lastIndex = node.end;
    const name = MEMBER_FOLLOWS.exec(text)?.[1];
    if (name) members.set(name, MEMBER_FOLLOWS.lastIndex - name.length);
    // Passed on, as in `(function (w) { w.a(); })(window)`, it may be behind any dot.
    else if (!text.endsWith('typeof ', node.start)) return addMatches(text, ANY_MEMBER, members);
  }
  return members;
}

function addMatches(text: string, pattern: RegExp, names: Map<string, number>): Map<string, number> {
  for (const { 0: whole, 1: name, index } of text.matchAll(pattern))
    if (!names.has(name!)) names.set(name!, index + whole.lastIndexOf(name!));
  return names;
}

function isDefinedElsewhere({ pin, kind, scope }: Binding): boolean {
  return pin?.reason === 'ambient' && kind !== 'parameter' && scope.kind !== 'type';
}
