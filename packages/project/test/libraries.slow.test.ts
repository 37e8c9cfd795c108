// Real libraries, renamed through and through by the command.
import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readNameMap } from 'alphaname';
import ts from 'typescript';
import { COMMAND, compile, folderWith, node, readTree, run } from './support';

const FLAGS = ['src', '--target', 'python', '--style', 'idiomatic', '--exports', 'rename'];

function copyOf(sources: string, type: string): string {
  const folder = folderWith({ 'package.json': JSON.stringify({ type }) });
  cpSync(sources, join(folder, 'src'), { recursive: true });
  return folder;
}

/** Compiles the sources into `out`, and gives each error as its file, line and code. */
function build(folder: string): string[] {
  const sources = Object.keys(readTree(join(folder, 'src'))).filter((name) => name.endsWith('.ts'));
  const program = compile(
    sources.map((name) => join(folder, 'src', name)),
    {
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2020,
      rootDir: join(folder, 'src'),
      outDir: join(folder, 'out'),
    },
  );
  const errors = ts.getPreEmitDiagnostics(program);
  program.emit();
  return errors.map(
    ({ file, start, code }) =>
      `${file?.fileName}:${file?.getLineAndCharacterOfPosition(start!).line}: ${code}`,
  );
}

test('RxJS gains no type error, runs under its new names, and is the same after an undo', () => {
  const folder = copyOf(join(dirname(require.resolve('rxjs/package.json')), 'src'), 'commonjs');
  const original = readTree(join(folder, 'src'));
  const errors = build(folder);
  expect(errors.length).toBeLessThan(10);

  run(folder, COMMAND, ...FLAGS, '--write', '--map', 'names.json');
  expect(build(folder)).toEqual(errors);
  const pipeline = `
    const { from_, of, filter_, map_, merge_map, to_array, last_value_from, mergeMap } = require('./out');
    const doubled = from_([1, 2, 3, 4]).pipe(filter_((n) => n % 2 === 0), merge_map((n) => of(n, n)), map_((n) => n * 10));
    last_value_from(doubled.pipe(to_array())).then((list) => console.log(list.join(), typeof mergeMap));`;
  expect(run(folder, '-e', pipeline)).toBe('20,20,40,40 undefined\n');
  expect(node(folder, COMMAND, ...FLAGS, '--check').status).toBe(0);

  run(folder, COMMAND, '--undo', 'names.json');
  expect(readTree(join(folder, 'src'))).toEqual(original);
});

test("three's modules import and compute the same", () => {
  const folder = copyOf(join(dirname(require.resolve('three')), '../src'), 'module');
  const compute = (spell: (name: string) => string): string =>
    run(
      folder,
      '--input-type=module',
      '-e',
      `const T = await import('./src/Three.js');
      const tsl = await import('./src/nodes/tsl/TSLBase.js');
      const mesh = new T.Mesh(new T.TorusKnotGeometry(), new T.MeshBasicMaterial({ side: T.${spell('DoubleSide')} }));
      mesh.rotation.set(0.3, T.${spell('MathUtils')}.degToRad(40), 0);
      mesh.updateMatrixWorld();
      const hits = new T.Raycaster(new T.Vector3(1, 0, 9), new T.Vector3(0, 0, -1)).intersectObject(mesh);
      const curve = new T.CatmullRomCurve3([0, 1, 2].map((n) => new T.Vector3(n, n * n, 0)));
      const node = tsl.${spell('vec3')}(1, 2, 3).mul(tsl.${spell('float')}(2));
      console.log(JSON.stringify([hits.map((hit) => hit.distance), new T.Box3().setFromObject(mesh), curve.getLength(),
        new T.Color('teal').getHexString(), node.isNode, Object.keys(T).length, Object.keys(tsl).length]));`,
    );
  const before = compute((name) => name);
  expect(before).toMatch(/^\[\[\d/);

  const { stderr } = node(folder, COMMAND, ...FLAGS, '--write', '--map', 'names.json');
  expect(stderr).toContain('of 678 files');
  expect(stderr).not.toContain('pinned-export');
  const map = readNameMap(join(folder, 'names.json'));
  const newName = (name: string): string =>
    map.renames.find(({ from, scope }) => from === name && scope === '<top>')?.to ?? name;
  expect(newName('DoubleSide')).toBe('double_side');
  expect(compute(newName)).toBe(before);
  expect(node(folder, COMMAND, ...FLAGS, '--check').status).toBe(0);
});
