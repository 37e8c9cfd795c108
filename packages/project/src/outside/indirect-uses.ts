// The names that a program uses by no identifier of that name: as a member of the global object, or in a string.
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
/** Spares the other modules a walk. */
const MAY_HAVE_HANDLER = new RegExp(`(${HANDLER_KEYS.join('|')})['"]?\\s*:\\s*['"\`]`);

const NAME = /^[$\w\x80-\uffff]+$/;
/** Within a string, what a browser runs: `<a onclick="a()">`, `javascript:a()`, `?callback=a`. */
const CODE_IN_STRING = /(?<=\son[a-z]+=["']|^javascript:)[^"'\n]*|(?<=[?&]callback=)[$\w]+/g;
const CALLED = /(?<![.$\w])[$\w\x80-\uffff]+(?=[(.]|$)/g;

export function findIndirectUses(
  { program, resolution, text }: Analysis,
  script: 'classic' | 'node' | undefined,
): { handlers: Uses; globals: Uses } {
  const [handlers, globals]: [Uses, Uses] = [new Map(), new Map()];
  const objects = GLOBAL_OBJECTS.flatMap((name) => resolution.globals.get(name)?.occurrences ?? []);
  let isPassedOn = readMembers(
    objects.map(({ node }) => node),
    resolution,
    globals,
  );
  if (!isPassedOn && !script && !MAY_HAVE_HANDLER.test(text)) return { handlers, globals };

  const keys: Uses = new Map();
  const otherObjects: Node[] = [];
  walk(program, (node, seesTopLevelThis) => {
    const string = stringOf(node);
    const member = propertyNameOf(node);
    if (string !== undefined) {
      if (NAME.test(string)) add(keys, string, node.start + 1);
      for (const [code] of script ? string.matchAll(CODE_IN_STRING) : [])
        addCalled(code, node, text, globals);
    } else if (member !== undefined) {
      add(keys, member, node.property.start);
      if (OTHER_WINDOWS.includes(member)) otherObjects.push(node);
    } else if (node.type === 'ThisExpression') {
      if (seesTopLevelThis) otherObjects.push(node);
    } else if (isCall(node)) {
      const code = script && codeGivenBy(node);
      if (code) addCalled(constantOf(code) ?? '', code, text, globals);
    } else if (node.value && HANDLER_KEYS.includes(keyOf(node)!)) {
      const value = unwrap(node.value);
      const name =
        stringOf(value.quasis?.at(-1) ?? value)
          ?.split(/[.#]/)
          .at(-1) ?? '';
      if (NAME.test(name)) add(handlers, name, value.end - 1 - name.length);
    } else if (node.type === 'ObjectPattern') {
      for (const property of node.properties) add(keys, keyOf(property), property.start);
    }
  });
  if (script === 'classic' && readMembers(otherObjects, resolution, globals)) isPassedOn = true;
  // As in `(function (w) { w.a(); })(window)` or in `window[name]`: any key, and any name in quotes, may be read.
  if (isPassedOn) for (const [name, offset] of keys) add(globals, name, offset);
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

/** A function that is called on the spot has the global object for its `this` too. */
function walk(program: Node, visit: (node: Node, seesTopLevelThis: boolean) => void): void {
  const [outside, inside]: [Node[], Node[]] = [[program], []];
  const takeOutside = (child: Node): void => void outside.push(child);
  const takeInside = (child: Node): void => void inside.push(child);
  for (let node; (node = outside.pop());) {
    visit(node, true);
    if (isCall(node) && isFunction(node.callee)) outside.push(node.callee.body, ...node.arguments);
    else if (node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression'))
      inside.push(node);
    else forEachChild(node, takeOutside);
  }
  for (let node; (node = inside.pop()); forEachChild(node, takeInside)) visit(node, false);
}

function addCalled(code: string, { start, end }: Node, text: string, uses: Uses): void {
  for (const [name] of code.matchAll(CALLED))
    if (!uses.has(name)) uses.set(name, start + Math.max(0, text.slice(start, end).indexOf(name)));
}

/** The first in the text stands. */
function add(uses: Uses, name: string | undefined, offset: number): void {
  if (name !== undefined && !(uses.get(name)! < offset)) uses.set(name, offset);
}
