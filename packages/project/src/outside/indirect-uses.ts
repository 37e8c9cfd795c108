// The names that a program uses by no identifier of that name: as a member of the global object, or in a string.
import { partitionPoint } from '@alphaname/core/internal';
import {
  constantOf,
  dottedName,
  forEachChild,
  isCall,
  isFunction,
  keyOf,
  type Node,
  parentOf,
  propertyNameOf,
  type Resolution,
  stringOf,
  unwrap,
} from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';

/** Each name with the offset of one use. */
type Uses = Map<string, number>;

const GLOBAL_OBJECTS = ['window', 'self', 'globalThis', 'global', 'top', 'parent', 'opener'];
/** Another document's window. */
const OTHER_WINDOWS = ['contentWindow', 'defaultView'];
/** A deployment that is written in code names an export in a string: `handler: 'src/orders.create'`. */
const HANDLER_KEYS = ['handler', 'entryPoint'];
/** These only say where to look, since a walk over a whole program costs a third as much as parsing it. */
const HINTS = {
  module: /(?:handler|entryPoint)['"]?\s*:\s*['"`]/g,
  script:
    /(?:handler|entryPoint)['"]?\s*:|contentWindow|defaultView|\bon[a-z]+[='"`]|javascript:|callback=|set(?:Timeout|Interval)/g,
};

const NAME = /^[$\w\x80-\uffff]+$/;
/** Within a string, what a browser runs: `<a onclick="a()">`, `javascript:a()`, `?callback=a`. */
const CODE_IN_STRING = /(?<=\son[a-z]+=["']|^javascript:)[^"'\n]*|(?<=[?&]callback=)[$\w]+/g;
const CALLED = /(?<![.$\w])[$\w\x80-\uffff]+(?=[(.]|$)/g;

export function findIndirectUses(
  analysis: Analysis,
  script: 'classic' | 'node' | undefined,
): { handlers: Uses; globals: Uses } {
  const { program, resolution, text } = analysis;
  const handlers: Uses = new Map();
  const globals: Uses = new Map();
  const objects = GLOBAL_OBJECTS.flatMap((name) => resolution.globals.get(name)?.occurrences ?? []).map(
    ({ node }) => node,
  );
  if (script === 'classic') for (const node of topLevelThis(program)) objects.push(node);

  for (const node of nodesAround(script ? HINTS.script : HINTS.module, analysis)) {
    if (node.value && HANDLER_KEYS.includes(keyOf(node)!)) {
      const value = unwrap(node.value);
      const name =
        stringOf(value.quasis?.at(-1) ?? value)
          ?.split(/[.#]/)
          .at(-1) ?? '';
      if (NAME.test(name)) add(handlers, name, value.end - 1 - name.length);
    }
    if (!script) continue;
    for (const [code] of stringOf(node)?.matchAll(CODE_IN_STRING) ?? []) addCalled(code, node, text, globals);
    const code = isCall(node) && codeGivenBy(node);
    if (code) addCalled(constantOf(code) ?? '', code, text, globals);
    if (script === 'classic' && OTHER_WINDOWS.includes(propertyNameOf(node)!)) objects.push(node);
  }
  // As in `(function (w) { w.a(); })(window)` or in `window[name]`.
  if (readMembers(objects, resolution, globals)) addEveryKey(program, globals);
  return { handlers, globals };
}

/** Adds what is read from these global objects, and says whether one of them goes where we do not follow it. */
function readMembers(objects: Node[], resolution: Resolution, uses: Uses): boolean {
  let isPassedOn = false;
  for (const object of objects) {
    const parent = parentOf(resolution, object);
    if (!parent || parent.operator === 'typeof' || parent.type === 'TSTypeQuery') continue;
    const pattern = parent.id ?? parent.left;
    const isRead = parent.object && unwrap(parent.object) === object;
    const members: [name: string | undefined, key: Node][] =
      pattern?.type === 'ObjectPattern'
        ? pattern.properties.map((property) => [keyOf(property), property])
        : parent.type === 'TSQualifiedName'
          ? [[parent.right.name, parent.right]]
          : [[isRead ? propertyNameOf(parent) : undefined, parent.property ?? parent]];
    for (const [name, key] of members) {
      add(uses, name, key.start);
      // `window.parent` is one more.
      if (GLOBAL_OBJECTS.includes(name!) && isRead) objects.push(parent);
      else isPassedOn ||= name === undefined || GLOBAL_OBJECTS.includes(name);
    }
  }
  return isPassedOn;
}

/** The `'a()'` of `setTimeout('a()')` and of `setAttribute('onclick', 'a()')`. */
function codeGivenBy({ callee, arguments: [first, second] }: Node): Node | undefined {
  let code = first && /^on[a-z]+$/.test(constantOf(first) ?? '') ? second : undefined;
  if (/\bset(Timeout|Interval)$/.test(dottedName(callee))) code = first;
  // Of `'a(' + b + ')'`, the start.
  while (code?.operator === '+' && code.left) code = code.left;
  return code?.quasis?.[0] ?? code;
}

/** Each member that is read from anything, and each name in quotes. */
function addEveryKey(program: Node, uses: Uses): void {
  for (const node of nodesIn(program, () => true)) {
    if (node.property) add(uses, propertyNameOf(node), node.property.start);
    else if (NAME.test(stringOf(node) ?? '')) add(uses, stringOf(node), node.start + 1);
    else if (node.type === 'ObjectPattern')
      for (const property of node.properties) add(uses, keyOf(property), property.start);
  }
}

/** A function that is called on the spot has the global object for its `this` too. */
function topLevelThis(program: Node): Node[] {
  const sharesThis = (node: Node, parent: Node): boolean =>
    isFunction(node)
      ? node.type === 'ArrowFunctionExpression' || (isCall(parent) && parent.callee === node)
      : node.type !== 'ClassBody';
  return nodesIn(program, sharesThis).filter(({ type }) => type === 'ThisExpression');
}

/** The nodes whose text has a match. */
function nodesAround(hint: RegExp, { program, text, component }: Analysis): Node[] {
  const offsets = Array.from(text.matchAll(hint), ({ index }) => index);
  const holdsOne = ({ start, end }: Node): boolean =>
    offsets[partitionPoint(offsets, (offset) => offset < start)]! < end;
  // The scaffolding around a component's code has no place in its text.
  return offsets.length > 0 ? nodesIn(program, component ? () => true : holdsOne) : [];
}

function nodesIn(root: Node, enters: (node: Node, parent: Node) => boolean): Node[] {
  const nodes = [root];
  for (const node of nodes) forEachChild(node, (child) => void (enters(child, node) && nodes.push(child)));
  return nodes;
}

function addCalled(code: string, { start, end }: Node, text: string, uses: Uses): void {
  for (const [name] of code.matchAll(CALLED))
    if (!uses.has(name)) uses.set(name, start + Math.max(0, text.slice(start, end).indexOf(name)));
}

/** The first in the text stands. */
function add(uses: Uses, name: string | undefined, offset: number): void {
  if (name !== undefined && !(uses.get(name)! < offset)) uses.set(name, offset);
}
