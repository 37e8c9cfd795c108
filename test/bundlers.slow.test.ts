// Runs the code in docs/recipes.md with the real tools.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { tokenizer } from 'acorn';
import { ROOT, temporaryFolder, writeFiles } from './support/files';

const folder = temporaryFolder();
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8' });
const read = (path: string) => readFileSync(join(folder, path), 'utf8');

beforeAll(() => {
  cpSync(join(ROOT, 'test/bundlers'), folder, { recursive: true });
  run('npm', 'ci', '--ignore-scripts', '--no-audit', '--no-fund');
  symlinkSync(ROOT, join(folder, 'node_modules/alphaname'));
  const recipes = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(
    /```js\n\/\/ (\S+)\n(.*?)```/gs,
  );
  writeFiles(folder, {
    ...Object.fromEntries([...recipes].map(([, path, code]) => [path, code])),
    // The bundler must tell the two `total`s apart.
    'other.mjs': 'let total = 0;\nexport function add(lambda) { return (total += lambda); }',
    'main.mjs':
      "import { add } from './other.mjs';\nlet total = add(1);\ntotal += add(2);\nconsole.log(total, 'marker');",
  });
}, 900_000);

const plugins = "plugins: [safeNames({ target: 'python' })]";

test.each([
  [
    'rollup',
    `import { rollup } from 'rollup'; import { safeNames } from './safe-names.mjs';
     await (await rollup({ input: 'main.mjs', ${plugins} })).write({ file: 'rollup/main.js', sourcemap: true });`,
  ],
  [
    'vite',
    `import { build } from 'vite'; import { safeNames } from './safe-names.mjs';
     const lib = { entry: 'main.mjs', formats: ['cjs'], fileName: () => 'main.js' };
     await build({ ${plugins}, build: { lib, outDir: 'vite', minify: false, sourcemap: true } });`,
  ],
  [
    'webpack',
    `import webpack from 'webpack'; import { safeNames } from './safe-names.cjs';
     const output = { path: process.cwd() + '/webpack' };
     webpack({ mode: 'development', devtool: 'source-map', entry: './main.mjs', output, ${plugins} }, (error, stats) => {
       if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
     });`,
  ],
])("%s's own names are made safe too, and its source map stays right", (tool, script) => {
  run(process.execPath, '--input-type=module', '-e', script);
  expect(run(process.execPath, `${tool}/main.js`)).toBe('4 marker\n');

  const tokens = [...tokenizer(read(`${tool}/main.js`), { ecmaVersion: 'latest', locations: true })];
  const names = tokens.filter(({ type }) => type.label === 'name').map(({ value }) => value);
  expect(names).toContain('lambda_');
  expect(names.filter((name) => /^lambda$|^__webpack|\$/.test(name))).toEqual([]);
  const { start } = tokens.find(({ value }) => value === 'console').loc;
  const place = originalPositionFor(new TraceMap(read(`${tool}/main.js.map`)), start);
  expect(place).toMatchObject({ source: expect.stringMatching(/main\.mjs$/), line: 4 });
});

test('a transform of jscodeshift renames without capture', () => {
  writeFiles(folder, { 'sum.js': 'let sum = 1;\ndebugger;\nf({ sum }, (total) => sum + total);\n' });
  run(
    process.execPath,
    require.resolve('jscodeshift/bin/jscodeshift.js'),
    '--run-in-band',
    '-t',
    'transform.cjs',
    'sum.js',
  );
  const f = jest.fn(({ sum }, add) => sum + add(10));
  new Function('f', read('sum.js'))(f);
  expect(f).toHaveReturnedWith(12);
  expect(read('sum.js')).toMatch(/^let total\w* = 1;\nf/);
});
