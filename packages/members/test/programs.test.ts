// Each program must print the same after the rename. A member whose name starts with `free` must be renamed, and one
// that starts with `held` must be kept and reported. They are renamed in one run, so each has its own spellings.
import { output, rename, type Renamed } from './support';

/** A reply whose keys occur in no text that could be searched. */
const reply = (data: unknown): string =>
  `JSON.parse(decodeURIComponent('${[...JSON.stringify(data)].map((one) => `%${one.charCodeAt(0).toString(16)}`).join('')}'))`;

const PROGRAMS: Record<string, string> = {
  'every kind of declaration.ts': `
    interface Shape { freeArea(): number; freeLabel?: string }
    class Square { static freeCount = 1; #freeSide = 2; 'freeLabel' = 's';
      constructor(public freeScale: number, private freeTwice = freeScale * 2) { console.log({ freeScale }.freeScale); }
      get freeWidth() { return #freeSide in this ? this.#freeSide * this.freeTwice : 0; }
      freeArea() { return this.freeWidth ** 2; } }
    enum Mode { freeRead = 1, freeBoth = freeRead | 2 }
    const shape: Pick<Shape, 'freeArea' | 'freeLabel'> = new Square(3);
    const label: Shape['freeLabel'] = shape['freeLabel'];
    const mode: Mode.freeBoth = Mode.freeBoth;
    const copy: typeof Square.freeCount = Square.freeCount;
    console.log(shape.freeArea(), label, mode, copy);`,
  'patterns.ts': `
    function make(freeName: string) { const free_name = 1; return { freeName, freeInner: { freeZip: free_name } }; }
    let freeName = '', zip = 0;
    ({ freeName, freeInner: { freeZip: zip = 4 } } = make('a'));
    [{ freeName }] = [make('b')];
    for ({ freeName } of [make('c')]) console.log(freeName);
    const { freeInner: { freeZip }, ...rest } = make('d');
    console.log(freeName, zip, freeZip, rest.freeName);`,
  'JSON through helpers.ts': `
    class Line { heldSku = 1; freeTotal() { return 2; } }
    class Money { freeCents = 1; toJSON() { return { heldAmount: this.freeCents }; } }
    const wrap = <T>(body: T) => ({ body });
    function send(...bodies: unknown[]) { for (const body of bodies) console.log(JSON.stringify(body)); }
    send(wrap({ heldLines: [new Line()] })); console.log(JSON.stringify(new Money()));
    console.log(new Line().freeTotal());`,
  'overloads and values.ts': `
    interface Letter { heldStamp: number }
    function post(letter: Letter): string; function post(id: number): string; function post(it: unknown) { return JSON.stringify(it); }
    enum Level { heldLowest }
    console.log(post({ heldStamp: 1 }), Object.values(Level));`,
  'a generic class that prints.ts': `
    class Log<T> { freeItems: T[] = []; add(item: T) { this.freeItems.push(item); } dump() { console.log(this.freeItems); } }
    class Stack<T> { items: T[] = []; }
    const log = new Log<{ heldLevel: number }>(); log.add({ heldLevel: 1 }); log.dump();
    const loose = new Log<any>(); loose.add({ heldLoosely: 1 }); loose.dump();
    const stack = new Stack<{ freeDepth: number }>(); stack.items.push({ freeDepth: 2 }); console.log(stack.items[0]!.freeDepth);`,
  'a subtype that is printed as its base.ts': `
    interface Named { name: string }
    class Dog { name = 'a'; heldTricks = 2; }
    class Base { describe() { return Object.keys(this).join(); } }
    class Derived extends Base { heldOwnKey = { freeNested: 1 }; inner() { return this.heldOwnKey.freeNested; } }
    const show = (named: Named) => console.log(named);
    show(new Dog()); console.log(new Derived().describe());`,
  'untyped containers and callbacks.ts': `
    const queue: any[] = [], alias = queue; alias.push({ heldQueued: 1 }); console.log(queue);
    const cache = new Map<string, unknown>(); cache.set('a', { heldCached: 1 }); console.log(Object.keys(cache.get('a') as object));
    const bag: any = {}; bag.inner = { heldBagged: 1 }; console.log(JSON.stringify(bag));
    const call = (callback: any, value: any) => callback(value); call((one: unknown) => console.log(one), { heldPassed: 1 });
    console.log([{ heldMapped: 1 }].map((one) => JSON.stringify(one)), [{ heldListed: 1 }].map(Object.keys));
    function walk(node: any): string { return typeof node === 'object' ? Object.keys(node).map((key) => key + walk(node[key])).join() : ''; }
    console.log(walk({ heldOuter: { heldMiddle: { heldInmost: 1 } } }));
    try { throw { heldThrown: 1 }; } catch (error) { console.log(error); }
    function print(this: unknown, value: unknown) { console.log(value); } print.call(null, { heldCalled: 1 });`,
  'parsed data.ts': `
    interface User { heldUserId: number; home: { heldTown: string } }
    function load<T>(): T { return ${reply({ heldUserId: 1, home: { heldTown: 'x' } })}; }
    const isPet = (value: unknown): value is { heldLegs: number } => typeof value === 'object';
    const pet: unknown = ${reply({ heldLegs: 4 })};
    const list: { heldRank: number }[] = ${reply([{ heldRank: 3 }])};
    const merged = { heldPort: 1, ...${reply({ heldPort: 2 })} };
    console.log(load<User>().heldUserId, load<User>().home.heldTown, isPet(pet) && pet.heldLegs, list[0]!.heldRank, merged.heldPort + 0);`,
  'keys from strings.ts': `
    class Commands { heldRunFast() { return 1; } }
    const name = ['held', 'Run', 'Fast'].join('');
    const get = <T, K extends keyof T>(object: T, key: K) => object[key];
    const sizes = { heldSmall: 1, freeLarge: 2 };
    const table: Record<string, number> = { heldEntry: 1 };
    const built = Object.fromEntries([[['held', 'Built'].join(''), 1]]) as { heldBuilt: number };
    const options = { heldCast: 1 };
    const proxy = new Proxy({}, { get: (_, key) => String(key) }) as { heldProxied: string };
    enum Tide { heldLow }
    console.log((new Commands() as any)[name](), get(sizes, 'heldSmall'), sizes.freeLarge, Object.keys(table), built.heldBuilt);
    console.log(get(options, ['held', 'Cast'].join('') as keyof typeof options), proxy.heldProxied, Tide[0]);`,
  'types that build names.ts': `
    type Getters<T> = { [K in keyof T as \`get\${Capitalize<K & string>}\`]: () => T[K] };
    interface State { heldSpeed: number }
    const getters: Getters<State> = { ['getHeld' + 'Speed']: () => 1 } as Getters<State>;
    console.log(getters.getHeldSpeed());`,
  'packages.ts': `
    import { run, echo } from 'typed';
    // @ts-ignore
    import { start } from 'untyped';
    class Plugin { heldOnReady() { return 'ready'; } }
    const options = { heldRetries: 2, heldExtra: 1 };
    console.log(run(options), options.heldExtra, echo({ heldEchoed: 1 }), start(new Plugin()));`,
  'one-sided use.ts': `
    const settings = { heldOnlyWritten: 1, freeBoth: 2 };
    const show = (options: { heldOnlyRead?: number }) => options.heldOnlyRead;
    class Reporter { heldNeverCalled() {} #freeUnused = 1; }
    console.log(settings.freeBoth, show({}), typeof new Reporter());`,
  'methods where data is lost.ts': `
    class Job { heldJobId = 1; #freeSecret = 2; freeStart() { return this.heldJobId + this.#freeSecret; } }
    class Task { heldResume() { return 1; } }
    function walk(node: any) { for (const key in node) console.log(key, typeof node[key]); }
    const dispatch = (target: any, name: string) => target[name]();
    walk(new Job());
    try { throw new Job(); } catch (error) { console.log(error instanceof Job && error.freeStart()); }
    console.log(new Task().heldResume(), dispatch(new Task(), ['held', 'Resume'].join('')));`,
  'keys that a type leaves out.ts': `
    const full = { n: 1, inner: { heldHidden: 1, z: 1 } }, less: { n: number } = full, more: { n: number; inner?: { z: number } } = less;
    class Copy { heldCopied = 1; toJSON() { return { ...this }; } }
    console.log(more.inner, full.inner.heldHidden, JSON.stringify(new Copy()), new Copy().heldCopied);`,
  'the rest of a pattern.ts': `
    const whole = { freeTaken: 1, heldLeft: 2 }, { freeTaken, ...rest } = whole;
    const wide = { n: 1, heldBeyond: 2 }, show = ({ n, ...others }: { n: number }) => console.log(others);
    console.log(freeTaken, rest, whole.heldLeft, wide.heldBeyond, show(wide));`,
  'eval.ts': `
    const reached = { heldByEval: 1 };
    console.log(eval('JSON.stringify(reached)'), reached.heldByEval);`,
  'private methods.ts': `
    import { echo } from 'typed';
    class Sent { heldOuter() { return this.freeHelper(); } private freeHelper() { return 1; } }
    class Router { private heldRoute() { return 1; } go(name: string) { return this.heldRoute() + (this as any)[name](); } }
    console.log(echo(new Sent()), new Sent().heldOuter(), new Router().go(['held', 'Route'].join('')));`,
  'a type that expands.ts': `
    interface Seq<T> { heldItem?: T; a?: Seq<T[]>; b?: Seq<[T, number]>; c?: Seq<{ value: T }> }
    type DeepPartial<T> = { [K in keyof T]?: DeepPartial<T[K]> };
    const rows: Seq<{ heldRowId: 1 }> = { heldItem: { heldRowId: 1 } }, patch: DeepPartial<typeof rows> = rows;
    type Tower<T> = { [key: string]: Tower<T[]> };
    const tower: Tower<number> = {};
    console.log(patch, rows.heldItem?.heldRowId, tower);`,
  'decorators.ts': `
    const named = (_: object, key: string) => void console.log(key);
    const view = (_: object) => (_: unknown) => {};
    const user = { heldIsAdmin: true, heldLabelText: 'a' };
    @view({ template: '<a *if="user.heldIsAdmin" held-label-text="b">' }) class View {}
    console.log(user.heldIsAdmin, user.heldLabelText);
    class Model { @named heldColumn = 1; freePlain = 2; }
    console.log(new Model().freePlain);`,
  'JSX.tsx': `
    const h = (tag: any, props: any) => (typeof tag === 'function' ? tag(props) : tag);
    const Badge = ({ freeText }: { freeText: string }) => freeText as any;
    const shared = { freeText: 'b' };
    console.log(<Badge freeText="a" />, <Badge {...shared} />, <Badge freeText="c">child</Badge>);
    const Tag = shared.freeText ? 'h1' : 'h2', style = { heldFontSize: 1 };
    console.log(<Tag style={style} />, <p style={style}>text</p>, style.heldFontSize);`,
  'plain JavaScript.js': `
    /** @typedef {object} Point @property {number} freeLeft */
    class Counter { constructor() { this.freeTicks = 0; } freeStep() { return ++this.freeTicks; } }
    /** @param {Point} point @param {object} options
     * @param {number} options.freeGap */
    const shift = (point, options) => point.freeLeft + options.freeGap;
    const peek = (thing) => thing.heldLoose;
    function each(list, callback) { list.forEach((item) => callback(item)); }
    function all() { console.log(arguments[0]); }
    each([{ heldEach: 1 }], (item) => console.log(item)); all({ heldArgument: 1 });
    console.log(new Counter().freeStep(), shift({ freeLeft: 1 }, { freeGap: 2 }), peek({ heldLoose: 1 }));`,
};

const files = {
  ...Object.fromEntries(
    Object.entries(PROGRAMS).map(([name, text]) => [`src/${name}`, `${text}\nexport {};`]),
  ),
  'node_modules/typed/index.d.ts':
    'export function run(options: { heldRetries?: number }): number; export function echo<T>(value: T): string;',
  'node_modules/typed/index.js':
    'exports.run = (options) => options.heldRetries; exports.echo = JSON.stringify;',
  'node_modules/untyped/index.js': 'exports.start = (plugin) => plugin.heldOnReady();',
};

let renamed: Renamed;
beforeAll(() => {
  renamed = rename(files);
});

test('no type error is new', () => {
  expect(renamed.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(Object.keys(PROGRAMS))('%s', (name) => {
  const { code, cwd, reports } = renamed;
  const path = `src/${name}`;
  const own = (all: Record<string, string>) =>
    Object.fromEntries(Object.entries(all).filter(([file]) => file.startsWith('src')));
  expect(output(code, path, cwd)).toBe(output(own(files), path, cwd));
  expect(code[path]!.match(/\bfree[A-Z]\w*/g)).toBeNull();
  for (const held of new Set(PROGRAMS[name]!.match(/\bheld[A-Z]\w*/g)))
    expect([
      held,
      reports.filter((report) => report.startsWith(`pinned-member: The member '${held}'`)).length,
    ]).toEqual([held, 1]);
});

test('a second run changes nothing', () => {
  expect(rename({ ...files, ...renamed.code }).code).toEqual(renamed.code);
});
