// Real work for each library. Every result is plain data, so that two copies of a library can be compared.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files';

/* eslint-disable @typescript-eslint/no-explicit-any -- lodash and three ship no types */
type Library = any;

const installed = (path: string): string => readFileSync(join(ROOT, 'node_modules', path), 'utf8');
const LODASH = installed('lodash/lodash.js');

function lodashWork(_: Library): unknown {
  const words: string[] = _.words(LODASH.slice(0, 60_000));
  const rows = words.map((word, id) => ({ id, word, size: word.length, tags: { first: word[0] } }));
  const cyclic = { list: [new Map([[1, new Set([2])]]), /a/g] as unknown[] };
  cyclic.list.push(cyclic);
  return {
    counts: _(words).map(_.toLower).countBy().toPairs().orderBy([1, 0], ['desc', 'asc']).take(50).value(),
    lazy: _(rows)
      .filter({ tags: { first: 'a' } })
      .map('word')
      .drop(3)
      .take(20)
      .value(),
    groups: _.mapValues(_.groupBy(rows, 'size'), (group: unknown) => _.meanBy(group, 'id')),
    sets: [_.uniqBy(words, _.toUpper).length, _.xor(words.slice(0, 300), words.slice(200, 500))],
    cases: _.over([_.camelCase, _.kebabCase, _.startCase, _.deburr, _.escape])('déjà <vu> XMLHttp2request'),
    template: _.template('<% _.forEach(all, function (w) { %><b><%- w %></b><% }) %>${n}')({
      all: ['<', 'b'],
      n: 2,
    }),
    objects: _.merge(_.set({}, 'a[0].b', 1), { a: [{ c: 2 }] }, _.zipObjectDeep(['x.y'], [3])),
    clone: _.isEqual(_.cloneDeep(cyclic), cyclic),
    functions: _.flow(
      _.curry((a: number, b: number) => a - b)(_, 1),
      _.memoize(_.partialRight(_.clamp, 0, 5)),
    )(9),
    // Every function once, with like arguments, to reach the corners.
    all: _.without(_.functions(_), ...UNREPEATABLE).map((name: string) =>
      attempt(() => JSON.stringify(_[name]([3, 1, [2, 'b']], 2))),
    ),
  };
}

const UNREPEATABLE = 'now random sample sampleSize shuffle mixin noConflict runInContext'.split(' ');

function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return (error as Error).name;
  }
}

function threeWork(three: Library): unknown {
  const shape = new three.Shape().absarc(0, 0, 2, 0, Math.PI * 2);
  shape.holes.push(new three.Path().absellipse(0, 0, 1, 0.5, 0, Math.PI * 2, true));
  const geometries = Object.keys(three)
    .filter((name) => /(?<!Buffer)Geometry$/.test(name))
    .map((name) => new three[name]());
  geometries.push(
    new three.ExtrudeGeometry(shape, { depth: 1 }),
    new three.EdgesGeometry(new three.TorusGeometry()),
  );

  const mesh = new three.Mesh(
    new three.TorusKnotGeometry(1, 0.4),
    new three.MeshStandardMaterial({ color: 'teal' }),
  );
  const track = new three.VectorKeyframeTrack(
    '.position',
    [0, 1, 2],
    [0, 0, 0, 1, 2, 0, 0, 0, 3],
    three.InterpolateSmooth,
  );
  const mixer = new three.AnimationMixer(mesh);
  mixer.clipAction(new three.AnimationClip('move', 2, [track])).play();
  mixer.update(0.2);
  mesh.rotation.set(0.3, 0.2, 0.1);
  const scene = new three.Scene().add(mesh, new three.PointLight());
  scene.updateMatrixWorld();

  const loaded = new three.ObjectLoader().parse(JSON.parse(JSON.stringify(scene.toJSON())));
  loaded.updateMatrixWorld();
  const hits = [-1, -0.5, 0, 0.5, 1, 1.5]
    .map((x) => new three.Raycaster(new three.Vector3(x, 0.3, 10), new three.Vector3(0, 0, -1)))
    .flatMap((ray) => ray.intersectObject(loaded))
    .map(({ distance, faceIndex }) => [distance, faceIndex]);
  expect(hits).not.toEqual([]);
  return {
    exports: Object.keys(three),
    vertices: geometries.map(({ attributes }) => [...(attributes.position?.array ?? [])]),
    hits,
    bounds: new three.Box3().setFromObject(loaded),
    inverse: mesh.matrixWorld.clone().invert().elements,
    colour: mesh.material.color.offsetHSL(0.1, 0, 0.1).getStyle(),
  };
}

function acornWork(acorn: Library): unknown {
  const options = { ecmaVersion: 'latest', sourceType: 'module', locations: true };
  const sources = [
    LODASH,
    installed('three/src/renderers/WebGLRenderer.js'),
    'class A { static #a = /(?<n>[\\p{L}--b])/v; async *b() { yield* `${await 1}` } }',
  ];
  const mistakes = ['let a; let a', '/(/', 'for (let of 1);', 'export { missing }'].map((text) => {
    try {
      return acorn.parse(text, options);
    } catch (error) {
      return (error as Error).message;
    }
  });
  return [sources.map((text) => acorn.parse(text, options)), mistakes];
}

export function mobxWork(mobx: Library): unknown {
  // Copies of MobX share their state by default, and with it the counter in each object's name.
  mobx.configure({ isolateGlobalState: true });
  const log: unknown[] = [];
  const store = mobx.makeAutoObservable({
    mails: [{ from: 'a', size: NaN }],
    seen: new Map([['a', new Set([1])]]),
    get senders() {
      return this.mails.map(({ from }: { from: string }) => from);
    },
    add(from: string) {
      this.mails.push({ from, size: 1 });
    },
  });
  const stop = mobx.autorun(() => log.push(store.senders, mobx.toJS(store.mails), [...store.seen.keys()]));
  mobx.observe(store.mails, ({ type, index }: Library) => log.push(type, index));
  mobx.reaction(
    () => store.mails[0].size,
    (size: number) => log.push(size),
    { equals: mobx.comparer.default },
  );
  store.add('b');
  mobx.runInAction(() => {
    store.mails[0].size = NaN;
    store.seen
      .merge({ b: new Set([2]) })
      .get('a')
      .add(3);
    store.seen.replace([['c', new Set()]]);
  });
  const dependencies = mobx.getDependencyTree(stop);
  stop();
  store.add('c');
  return [
    Object.keys(mobx),
    log,
    dependencies,
    mobx.keys(store),
    typeof store[mobx.$mobx],
    [mobx.comparer.structural([1], [1])],
  ];
}

export function rxjsWork(rx: Library): Promise<unknown> {
  const sources = [
    [1, 2],
    'ab',
    new Set([3]),
    Promise.resolve(4),
    Promise.reject(5),
    rx.range(6, 3),
    rx.timer(1),
  ];
  const stream = rx.from(sources).pipe(
    rx.concatMap((source: unknown) =>
      rx.from(source).pipe(rx.catchError((error: unknown) => rx.of({ error }))),
    ),
    rx.groupBy((value: unknown) => typeof value),
    rx.mergeMap((group: Library) => group.pipe(rx.bufferCount(2), rx.withLatestFrom(rx.of(group.key)))),
    rx.observeOn(rx.asapScheduler),
    rx.materialize(),
    rx.toArray(),
  );
  return Promise.all([Object.keys(rx), rx.lastValueFrom(stream)]);
}

export const LIBRARIES = [
  { filename: 'lodash.js', text: LODASH, work: lodashWork },
  { filename: 'three.cjs', text: installed('three/build/three.cjs'), work: threeWork },
  { filename: 'acorn.js', text: installed('acorn/dist/acorn.js'), work: acornWork },
];
