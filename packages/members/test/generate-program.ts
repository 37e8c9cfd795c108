// Programs that pass an object through a random chain into a place that shows its keys or calls its method by name.
// Each member is read and written with its type, so only the flow can pin it. In a template, `#` is the seed, `$` the
// number of the step, `A` the variable that comes in, and `B` the one that goes out.

/** Each defines `B`, and reads its members. */
const SOURCES = [
  'const B = { someKey#: 1, innerPart#: { deepKey#: 2 } }; use(B.someKey#, B.innerPart#.deepKey#);',
  `class Thing { someKey# = 1; innerPart# = { deepKey#: 2 }; doWork#() { return this.someKey# + this.innerPart#.deepKey#; } }
  const B = new Thing(); use(B.doWork#());`,
  `interface Base { kind: number } class Thing implements Base { kind = 0; constructor(public someKey#: number) {} doWork#() { return this.someKey#; } }
  const thing = new Thing(1); use(thing.doWork#()); const B: Base = thing;`,
  `class Base { kind = 0; } class Thing<T> extends Base { constructor(public innerPart#: T) { super(); } }
  const thing = new Thing({ deepKey#: 2 }); use(thing.innerPart#.deepKey#); const B: Base = thing;`,
  `const B = { kind: 0 }; const fill = (it: { kind: number; someKey#?: number }) => use((it.someKey# = 1), it.someKey#); fill(B);`,
  `const part = { someKey#: 1 }; use(part.someKey#); const B = { kind: 0 }; Object.assign(B, part);`,
  `const part = { someKey#: 1 }; use(part.someKey#); const B = { kind: 0, ...part };`,
  `type Shape = { kind: 1; someKey#: number } | { kind: 2; otherKey#: number };
  const make = (): Shape => ({ kind: 1, someKey#: 1 }); const B = make(); use(B.kind === 1 ? B.someKey# : 0);`,
];

/** These keep the type, so that the members can still change. */
const TYPED_STEPS = [
  'const same$ = <T,>(it: T) => it; const B = same$(A);',
  'const B = [A].map((it) => it)[0]!;',
  'const [B] = [...new Set([A])];',
  "const map$ = new Map<string, typeof A>(); map$.set('k', A); const B = map$.get('k')!;",
  'const B = await Promise.resolve(A);',
  'const later$ = async <T,>(it: T) => it; const B = await later$(A).then((it) => it);',
  'const B = await new Promise<typeof A>((resolve) => resolve(A));',
  'class Box$<T> { constructor(private it: T) {} take() { return this.it; } } const B = new Box$(A).take();',
  'const { it: B } = { it: A };',
  'const pair$ = <T, U>(a: T, b: U): [T, U] => [a, b]; const [, B] = pair$(0, A);',
  'const pass$ = <T, R>(it: T, to: (it: T) => R) => to(it); const B = pass$(A, (it) => it);',
  'function* each$<T>(it: T) { yield it; } const [B] = each$(A);',
  'const B = Object.freeze([A])[0]!;',
  'let B!: typeof A; const Take$ = (props: { it: typeof A }) => ((B = props.it), null); <Take$ it={A} />;',
  'let B!: typeof A; const Take$ = (props: { it: typeof A; children?: string }) => ((B = props.it), null); <Take$ it={A}>text</Take$>;',
  'const B = Math.max(1, 2) > 1 ? A : undefined!;',
];

const OTHER_STEPS = [
  'const B: any = A;',
  'const B: unknown = A;',
  'const B = A as object;',
  'const B: {} = A!;',
  'const B = A as Record<string, unknown>;',
  'const B = A as unknown as { kind?: number };',
  'const list$: any[] = []; const alias$ = list$; alias$.push(A); const B = list$[0];',
  "const map$ = new Map<string, unknown>([['k', A]]); const B = [...map$.values()][0];",
  'const bag$: any = {}; bag$.it = A; const B = bag$.it;',
  'const table$: Record<string, any> = { it: A }; const B = Object.values(table$)[0];',
  'const holder$: { it: unknown } = { it: A }; const B = holder$.it;',
  'class Cell$ { it: any; put(it: any) { this.it = it; return this; } } const B = new Cell$().put(A).it;',
  'class Box$<T> { it!: T; } const box$ = new Box$<any>(); box$.it = A; const B = box$.it;',
  'class Box$<T> { constructor(public it: T) {} } const box$: object = new Box$(A); const B = box$ instanceof Box$ ? box$.it : 0;',
  'let B; try { throw A; } catch (error) { B = error; }',
  'const B = await Promise.reject(A).catch((error) => error);',
  'const fail$ = async () => { throw A; }; const B = await fail$().then(undefined, (error) => error);',
  'const call$ = (callback: any, it: any) => callback(it); const B = call$((it: unknown) => it, A);',
  'const get$: Function = () => A; const B = get$();',
  'const get$ = { read() { return A; } } as any; const B = get$.read();',
  'class Getter$ { read() { return A; } } const B = (new Getter$() as any).read();',
  'class Getter$ { read() { return A; } } const lost$: unknown = new Getter$(); const B = (lost$ as { read(): object }).read();',
  'const rest$ = (...all: unknown[]) => all[1]; const B = rest$(0, A);',
  'function first$(_?: unknown) { return arguments[0]; } const B = first$(A);',
  'function self$(this: unknown) { return this; } const B = self$.call(A);',
  'const same$ = <T,>(it: T) => it; const B = same$.call(null, A);',
  'function over$(it: string): string; function over$<T>(it: T): T; function over$(it: unknown) { return it; } const B = over$(A);',
  'const at$ = <T, K extends keyof T>(object: T, key: K) => object[key]; const B = at$({ it: A }, "it");',
  'const fix$ = <T,>(it: T): Readonly<T> => it; const B = fix$(A);',
  'const loose$ = <T,>(it: T): any => it; const B = loose$(A);',
  'const pick$ = <T,>(it: T | T[]) => (Array.isArray(it) ? it[0] : it); const B = pick$([A]);',
  '(globalThis as any).shared = A; const B = (globalThis as any).shared;',
  'let B: unknown; const Take$ = (props: { children?: unknown }) => ((B = props.children), null); <Take$>{A}</Take$>;',
  'let B: unknown; const Take$ = (props: any) => ((B = props.it), null); <Take$ {...{ it: A }} />;',
  'const same$ = <T,>(it: T) => it, wrap$ = <L extends unknown[], R>(call: (...all: L) => R) => call; const B = wrap$(same$)(A);',
  'const B = echo(A);',
  'const B = { ...A! };',
  'const { kind: kind$, ...B } = A as typeof A & { kind: number };',
  "const lost$: unknown = A; const B = typeof lost$ === 'object' ? lost$ : null;",
  'const B = [A];',
  'const B = { it: A };',
];

/** A name that is in no text. */
const HIDDEN = (name: string): string => `[...'${[...name].join(' ')}'.split(' '), #].join('')`;

const SINKS = [
  'console.log(JSON.stringify(A));',
  'console.log(A);',
  'console.log(Object.keys(A!));',
  'for (const key in A!) console.log(key);',
  'console.log([A].map(JSON.stringify as (it: unknown) => string));',
  'console.log(flatten(A));',
  'class Store<T> { save(it: T) { console.log(it); } } class Repo<T> { store = new Store<T>(); add(it: T) { this.store.save(it); } } new Repo<typeof A>().add(A);',
  'interface Sink<T> { put(it: T): void } class Printer<T> implements Sink<T> { put(it: T) { console.log(it); } } const sink: Sink<typeof A> = new Printer(); sink.put(A);',
  'const print = <T,>(it: T) => console.log(it); [A].forEach(print);',
  'const Print = <T,>(props: { it: T }) => (console.log(props), null); <Print it={A}></Print>;',
  'console.log(<div title={A} />);',
  `console.log((A as any)[${HIDDEN('doWork')}]?.());`,
  `const name = ${HIDDEN('someKey')}; console.log(Reflect.get(Object(A), name));`,
  `console.log(inspect(A, ${HIDDEN('doWork')}));`,
];

export const SUPPORT = {
  'node_modules/library/index.d.ts':
    'export function echo<T>(it: T): T; export function inspect(it: unknown, method: string): string;',
  'node_modules/library/index.js':
    'exports.echo = (it) => it; exports.inspect = (it, method) => JSON.stringify([it, it?.[method]?.()]);',
};

const PRELUDE = `import { echo, inspect } from 'library';
const use = (...numbers: number[]) => numbers.length;
const h = (tag: any, props: any, ...children: unknown[]) =>
  typeof tag === 'function' ? tag({ ...props, ...(children.length > 0 && { children: children[0] }) }) : JSON.stringify(props);
const flatten = (it: unknown): string =>
  it && typeof it === 'object' ? Object.entries(it).map(([key, value]) => key + flatten(value)).join() : '';`;

/** One program in five keeps its types and has no sink, and so must be renamed. */
export function generateProgram(seed: number): { text: string; isSafe: boolean } {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const random = (count: number): number => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) | 0;
    return (state >>> 8) % count;
  };
  const pick = (templates: readonly string[]): string => templates[random(templates.length)]!;
  const isSafe = seed % 5 === 0;
  const steps = Array.from({ length: random(5) }, () =>
    pick(isSafe || random(2) ? TYPED_STEPS : OTHER_STEPS),
  );
  const lines = [
    isSafe ? pick(SOURCES.slice(0, 4)) : pick(SOURCES),
    ...steps,
    isSafe ? 'console.log(typeof A);' : pick(SINKS),
  ].map((template, at) =>
    template
      .replace(/\bA\b/g, `v${at - 1}`)
      .replace(/\bB\b/g, `v${at}`)
      .replaceAll('$', `${at}`)
      .replaceAll('#', `${seed}`),
  );
  return { text: `${PRELUDE}\nasync function main() {\n${lines.join('\n')}\n}\nmain();\n`, isSafe };
}
