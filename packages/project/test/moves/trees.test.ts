// Random trees and random moves. TypeScript says what each import means, and git applies the diff.
import * as fs from 'node:fs';
import { posix } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { undo } from '../../src/name-map/undo';
import { move, Project, quietly } from './support';

const step = fc.constantFrom('a', 'b', 'A', 'c.d', 'index');
const folder = fc
  .array(fc.constantFrom('a', 'b', 'B'), { maxLength: 2 })
  .map((steps) => ['src', ...steps].join('/'));
const file = fc.tuple(folder, step).map(([folder, step]) => `${folder}/${step}.ts`);
const scenario = fc.record({
  files: fc.uniqueArray(file, { minLength: 2, maxLength: 7, selector: (name) => name.toLowerCase() }),
  habits: fc.infiniteStream(fc.nat()),
  moves: fc.array(fc.tuple(fc.nat(), fc.boolean(), file), { minLength: 1, maxLength: 3 }),
});

function specifier(from: string, to: string, habit: number): string {
  const path = [to.slice(0, -3), to.replace(/ts$/, 'js'), to.replace(/(\/index)?\.ts$/, '')][habit % 3]!;
  if (habit % 5 < 2 && path !== 'src') return path.replace('src', '@');
  const route = posix.relative(posix.dirname(from), path) || '.';
  return /^\.\.?(\/|$)/.test(route) ? route : `./${route}`;
}

/** For each file, by the name in its first line: the first lines of what it imports. */
function graphOf(project: Project): Record<string, unknown> {
  const options = {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { '@/*': [project.path('src/*')] },
  };
  const titleOf = (path?: string) => path && fs.readFileSync(path, 'utf8').split('\n')[0];
  return Object.fromEntries(
    Object.entries(project.snapshot('src')).map(([name, text]) => {
      const path = project.path(`src/${name}`);
      const imports = ts.preProcessFile(text).importedFiles;
      const resolve = (one: string) =>
        ts.resolveModuleName(one, path, options, ts.sys).resolvedModule?.resolvedFileName;
      return [titleOf(path), imports.map(({ fileName }) => titleOf(resolve(fileName)))];
    }),
  );
}

function entriesOf({ root }: Project): unknown[] {
  return fs.readdirSync(root, { recursive: true }).sort();
}

test('each import means what it did, the diff gives the same tree, and the undo the old one', () => {
  let made = 0;
  const property = fc.property(scenario, ({ files, habits, moves }) => {
    const imports = (from: string) =>
      files.map((to) => `import '${specifier(from, to, habits.next().value)}';\n`).join('');
    const tree = {
      'package.json': '{}',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      ...Object.fromEntries(files.map((name, index) => [name, `// ${index}\n${imports(name)}`])),
    };
    const [project, patched] = [new Project(tree), new Project(tree)];
    const [graph, entries] = [graphOf(project), entriesOf(project)];
    fc.pre(!JSON.stringify(graph).includes('null'));
    const requests = moves.map(([index, isFolder, to]) => {
      const from = files[index % files.length]!;
      return isFolder && posix.dirname(from) !== 'src'
        ? `${posix.dirname(from)}=${posix.dirname(to)}`
        : `${from}=${to}`;
    });

    const diff: Buffer[] = [];
    try {
      move(project, requests.join(' '), { write: false, show: 'diff' }, diff);
    } catch (error) {
      expect((error as Error).message).toMatch(/is taken|is to become|also to move/);
      return;
    }
    move(project, requests.join(' '), { map: `${project.root}.json` });
    made++;
    expect(graphOf(project)).toEqual(graph);
    const input = Buffer.concat(diff);
    expect(patched.exec('git', ['apply', '--allow-empty'], { input })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(patched.snapshot()).toEqual(project.snapshot());

    undo(`${project.root}.json`, project.root, quietly());
    expect([project.snapshot(), entriesOf(project)]).toEqual([tree, entries]);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
  expect(made).toBeGreaterThan(10);
});
