import { writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { transformSync } from 'esbuild';
import { AFTER, Project, PYTHON } from './project';

const SOURCE = 'let def = 1, pass = def;\n';

/** Where Node's own reader says that the first use of a word in a file came from. */
function originOf(project: Project, file: string, word: string): object {
  const lines = project.read(file).split('\n');
  const line = lines.findIndex((text) => text.includes(word));
  return new SourceMap(JSON.parse(project.read(`${file}.map`))).findEntry(line, lines[line]!.indexOf(word));
}

test('--out-dir gets maps that lead back to the inputs, with the original names', () => {
  const project = new Project({ 'src/deep/a.js': SOURCE, 'src/b.js': AFTER });
  for (let run = 0; run < 2; run++)
    expect(project.run('src', ...PYTHON, '--out-dir', 'out', '--source-map').status).toBe(0);
  expect(originOf(project, 'out/deep/a.js', 'pass_')).toMatchObject({
    originalSource: '../../src/deep/a.js',
    originalColumn: 13,
    name: 'pass',
  });
  expect(originOf(project, 'out/b.js', 'def_')).toMatchObject({
    originalSource: '../src/b.js',
    originalColumn: 4,
  });
});

test("--write composes with a compiler's map, and an undo takes the maps back too", () => {
  const { code, map } = transformSync(`type T = 1;\n\n${SOURCE}`, {
    loader: 'ts',
    sourcemap: true,
    sourcefile: '../src/a.ts',
  });
  const project = new Project({
    'lib/beside.js': `${code}//# sourceMappingURL=beside.js.map\n`,
    'lib/beside.js.map': map,
    'lib/deep/apart.js': `${code}//# sourceMappingURL=../other.map\n`,
    'lib/other.map': map,
    'lib/fine.js': AFTER,
  });
  const before = project.snapshot('lib');
  expect(project.run('lib', ...PYTHON, '--write', '--source-map', '--map', 'names.json').status).toBe(0);
  const origin = { originalLine: 2, originalColumn: 13, name: 'pass' };
  expect(originOf(project, 'lib/beside.js', 'pass_')).toMatchObject({
    ...origin,
    originalSource: '../src/a.ts',
  });
  expect(originOf(project, 'lib/deep/apart.js', 'pass_')).toMatchObject({
    ...origin,
    originalSource: '../../src/a.ts',
  });
  expect(project.snapshot('lib')['fine.js.map']).toBeUndefined();

  expect(project.run('--undo', 'names.json').status).toBe(0);
  expect(project.snapshot('lib')).toEqual(before);
});

test("maps are named by URLs and hold URLs, which Node's stack traces follow", () => {
  const thrower = 'let def = 1; throw new Error(def);\n';
  const { code, map } = transformSync(`\n\n${thrower}`, { sourcemap: true, sourcefile: '../o%231.js' });
  const project = new Project({
    'a.js': `${code}//# sourceMappingURL=my%20maps/a.map?v=1\n`,
    'my maps/a.map': map,
    'c#1 %41.js': `${thrower}//# sourceMappingURL=c%231%20%2541.js.map\n`,
  });
  expect(project.run('.', ...PYTHON, '--write', '--source-map').status).toBe(0);
  const trace = (file: string): string =>
    project.exec(process.execPath, ['--enable-source-maps', file]).stderr;
  expect(trace('c#1 %41.js')).toContain(`${project.path('c#1 %41.js')}:1:20`);
  writeFileSync(project.path('a.js'), project.read('a.js').replace(/my%20maps.*/, 'a.js.map'));
  expect(trace('a.js')).toContain(`${project.path('o#1.js')}:3:20`);
});

test('our own map is composed with the next, unless the file was edited in between', () => {
  const project = new Project({ 'a.js': SOURCE, 'b.js': SOURCE });
  project.run('.', ...PYTHON, '--write', '--source-map');
  writeFileSync(project.path('b.js'), `${project.read('b.js')}pass_++;\n`);
  const { stderr } = project.run('.', '--rename', 'pass_=next', '--write', '--source-map');
  expect(stderr.match(/^\S+(?=:1:1: warning\[bad-source-map)/gm)).toEqual(['b.js']);
  expect(originOf(project, 'a.js', 'next')).toMatchObject({ originalColumn: 13, name: 'pass' });
  expect(originOf(project, 'b.js', 'next++')).toMatchObject({ originalLine: 1, name: 'pass_' });
});
