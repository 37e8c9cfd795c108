// Three libraries are renamed together with a program that uses them, which must print the same afterwards.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameProject } from 'alphaname';
import { buildSync } from 'esbuild';
import { temporaryFolder, writeFiles } from '../../../test/support/files';
import { copyLibrary } from '../../../scripts/bench/members-libraries.cjs';

const WORKLOADS: [library: string, program: string][] = [
  [
    'immer',
    `import { Immer, current, enableMapSet, enablePatches } from './immer';
    enableMapSet(); enablePatches();
    const immer = new Immer({ autoFreeze: false });
    immer.setUseStrictShallowCopy(true);
    const base = { list: [1, 2], tags: new Set(['a']), map: new Map([['k', { n: 1 }]]) };
    const [next, patches, inverse] = immer.produceWithPatches(base, (draft) => { draft.list.push(3); draft.tags.add('b'); draft.map.get('k')!.n++; });
    const draft = immer.createDraft({ n: [1] });
    draft.n.pop();
    console.log(JSON.stringify([patches, inverse, [...next.tags], immer.applyPatches(next, inverse).list, current(draft), immer.finishDraft(draft)]));`,
  ],
  [
    'mobx',
    `import { autorun, computed, configure, makeAutoObservable, observable, reaction, runInAction, toJS, when, getDependencyTree } from './mobx';
    configure({ enforceActions: 'never' });
    class Store { items: number[] = []; constructor() { makeAutoObservable(this); } get sum() { return this.items.reduce((a, b) => a + b, 0); } add(n: number) { this.items.push(n); } }
    const store = new Store(), map = observable.map<string, number>(), box = observable.box(1);
    const twice = computed(() => box.get() * 2, { keepAlive: true });
    const stop = autorun(() => console.log(store.sum + twice.get() + map.size));
    reaction(() => store.items.length, (length) => console.log('length', length), { fireImmediately: true });
    when(() => store.sum > 2, () => console.log('over'));
    store.add(1);
    runInAction(() => { store.add(2); map.set('a', 1); box.set(5); });
    console.log(JSON.stringify([toJS(store.items), getDependencyTree(stop).dependencies!.length]));`,
  ],
  [
    'rxjs',
    `import { BehaviorSubject, ReplaySubject, VirtualTimeScheduler, bufferCount, catchError, combineLatest, debounceTime, groupBy, interval, mergeMap, of, retry, share, take, throwError, toArray } from './index';
    import { TestScheduler } from './testing';
    const clock = new VirtualTimeScheduler(), subject = new BehaviorSubject(1), replay = new ReplaySubject<number>(2);
    const print = (value: unknown) => console.log(JSON.stringify(value));
    interval(10, clock).pipe(take(6), share({ resetOnComplete: false }), groupBy((n) => n % 2), mergeMap((group) => group.pipe(toArray()))).subscribe(print);
    combineLatest([subject.asObservable(), replay]).pipe(debounceTime(5, clock), bufferCount(1)).subscribe(print);
    throwError(() => 'bad').pipe(retry({ count: 2, resetOnSuccess: true }), catchError((error) => of(error))).subscribe(print);
    replay.next(7); subject.next(subject.getValue() + 1); clock.flush();
    new TestScheduler((actual, expected) => print([actual, expected])).run(({ cold, expectObservable }) => expectObservable(cold('-a-b|')).toBe('-a-b|'));`,
  ],
];

function outputOf(folder: string): string[] {
  const define = { __DEV__: 'true', 'process.env.NODE_ENV': '"development"' };
  const { outputFiles } = buildSync({
    entryPoints: [join(folder, 'src/workload.ts')],
    bundle: true,
    write: false,
    define,
    logLevel: 'silent',
  });
  const lines: string[] = [];
  const log = (...values: unknown[]): number => lines.push(values.join(' '));
  new Function('console', outputFiles[0]!.text)({ log, warn: log, error: log });
  return lines;
}

const scratch = temporaryFolder();

test.each(WORKLOADS)('%s', (library, program) => {
  const cwd: string = copyLibrary(library, join(scratch, library));
  const rename = () => renameProject('src', { cwd, target: 'python', style: 'idiomatic', members: 'rename' });
  writeFileSync(join(cwd, 'src/workload.ts'), program);
  const before = outputOf(cwd);
  expect(before.length).toBeGreaterThan(0);
  const { files, diagnostics } = rename();
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(files.flatMap(({ renames }) => renames).some(({ kind }) => kind === 'property')).toBe(true);
  writeFiles(cwd, Object.fromEntries(files.map(({ file, code }) => [file, code])));
  expect(outputOf(cwd)).toEqual(before);

  // Whatever is still illegal after a dot has a report, unless only the language declares it.
  const code = files.map(({ code }) => code.replace(/\/\*[^]*?\*\/|\/\/.*|'.*?'|".*?"/g, '')).join('\n');
  const illegal = new Set(
    code
      .replace(/\b(Array\.from|Object\.is|Symbol\.for)\b|\.(finally|return)\b/g, '')
      .match(
        /(?<=[\w)\]?]\.)(\w*\$[$\w]*|(from|in|is|as|for|with|return|finally|pass|del|def|lambda|not|global|raise|assert|async)\b)/g,
      ),
  );
  expect(
    [...illegal].filter((name) => !diagnostics.some(({ message }) => message.includes(`'${name}'`))),
  ).toEqual([]);
});
