// What a run must leave for the rest of the repository: public names, and names that other files mention.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { renameProject, type RenameProjectOptions } from 'alphaname';
import { COMMAND, codeOf, type Files, folderWith, readTree, run, writeFiles } from './support';

const STYLE = { target: 'python', style: 'idiomatic' } as const;
const manifest = (fields: object) => JSON.stringify({ name: 'lib', type: 'module', ...fields });

function rename(files: Files, options: RenameProjectOptions, paths = 'src') {
  const cwd = folderWith(files);
  const result = renameProject(paths, { ...STYLE, ...options, cwd });
  writeFiles(cwd, codeOf(result));
  const reports = (code: string) => result.diagnostics.filter((report) => report.code === code);
  return { cwd, code: codeOf(result), reports, diagnostics: result.diagnostics };
}

describe('--exports internal', () => {
  /** `api` passes on one of `impl`'s names and uses the other. A test imports both modules, so neither is unimported. */
  const library = (api: string, extension = 'js'): Files => ({
    [`src/${api}.${extension}`]: `import { padLeft } from '${'../'.repeat(api.split('/').length)}src/impl.js';\nexport const makeLabel = padLeft;\n`,
    'src/impl.js': 'export const padLeft = 1;\n',
    'src/api.test.js': `import { makeLabel } from './${api}.js'; makeLabel;\n`,
  });

  test.each<[string, object, string, Files?]>([
    ['a string', { exports: './src/api.js' }, 'api'],
    ['nested conditions', { exports: { '.': { node: { import: ['./src/api.js'] } } } }, 'api'],
    ['a pattern', { exports: { './*': './src/parts/*.js' } }, 'parts/a/b'],
    ['a pattern in the build', { exports: { './*': './dist/esm/parts/*.mjs' } }, 'parts/a'],
    ['a pattern less what is withheld', { exports: { './*': './src/*.js', './impl': null } }, 'api'],
    ['a folder', { exports: { './parts/': './src/parts/' } }, 'parts/a'],
    ['main without an extension', { main: 'src/api' }, 'api'],
    ['main as a folder', { main: 'src/api/' }, 'api/index'],
    ['main in the build', { main: './dist/cjs/api.cjs.js' }, 'api'],
    ['main in lib', { main: 'lib/api.js' }, 'api'],
    ["a bundle with the package's name", { module: 'dist/lib.esm.min.js' }, 'index'],
    ['source, beside a build of another name', { source: 'src/api.js', main: 'dist/index.js' }, 'api'],
    ['types', { types: 'dist/types/api.d.ts' }, 'api'],
    [
      'browser',
      { main: 'src/node.js', browser: { './src/node.js': './src/web.js' } },
      'web',
      { 'src/node.js': '' },
    ],
    ['typesVersions', { typesVersions: { '*': { api: ['dist/api.d.ts'] } } }, 'api'],
    ['a proxy folder', {}, 'api', { 'api/package.json': '{ "main": "../dist/api.js" }' }],
    ['formats in the middle of a path', { main: 'dist/esm-browser/query/cjs/index.js' }, 'query/index'],
    ['a build in the root, beside its types', { main: 'index.js' }, 'index', { 'index.d.ts': 'export {};' }],
    ['a committed bundle', { main: 'lib.js' }, 'index', { 'lib.js': 'exports.makeLabel = 1;' }],
    ['a bundle that is called as another source is', { main: 'dist/lib.js' }, 'index', { 'src/lib.js': '' }],
    ["a bundle with the scope's name too", { name: '@my/lib', main: 'dist/MyLib.cjs.js' }, 'index'],
    ['a bundle for one platform', { browser: 'dist/index.web.esm.js' }, 'web', { 'src/index.js': '' }],
    ['the name of a subpath', { exports: { './api': './dist/lib-api.js' } }, 'api'],
    ['a name with two dots', { exports: './dist/api.svelte.js' }, 'lib/api.svelte'],
    [
      'a folder of assets',
      { exports: { '.': './dist/api.js', './i18n/*': './dist/i18n/*' } },
      'api',
      { 'src/i18n/en.json': '{}' },
    ],
    ['a folder for each format', { main: 'libcjs/api.js', module: 'lib-esm/api.js' }, 'api'],
    ['one build under two subpaths', { exports: { './api': './dist/a.js', './dev': './dist/a.js' } }, 'api'],
    ['bin', { bin: { tool: 'dist/cli.js' } }, 'cli'],
    ['publishConfig', { publishConfig: { main: 'dist/api.js' } }, 'api'],
    [
      "a tsconfig's outDir and rootDir",
      { main: 'generated/api.js' },
      'nested/api',
      {
        'tsconfig.json':
          '{ "compilerOptions": { "outDir": "generated", "rootDir": "src/nested", "allowJs": true } }',
      },
    ],
  ])('keeps what package.json offers by %s, and renames the rest', (_, fields, api, more = {}) => {
    const files = { 'package.json': manifest(fields), ...library(api), ...more };
    const { code, diagnostics } = rename(files, { exports: 'internal' });
    expect(code[`src/${api}.js`]).toContain('export const makeLabel = pad_left;');
    expect(diagnostics).toEqual([]);
  });

  test('Node finds the same names in each workspace', () => {
    const files = {
      'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
      'packages/a/package.json': manifest({ name: 'a', exports: { '.': './src/index.js' } }),
      'packages/a/src/index.js':
        "export * from './one.js'; export { twoName, list } from './two.js'; export * as ns from './three.js';",
      'packages/a/src/one.js': "import { onlyHere } from './two.js'; export const oneName = onlyHere;",
      'packages/a/src/two.js':
        'export const twoName = 2;\nexport const list = 3;\nexport const onlyHere = 4;\n',
      'packages/a/src/three.js': 'export const threeName = 5;',
    };
    const show = (cwd: string) =>
      run(join(cwd, 'packages/a'), '-e', "import('a').then((a) => console.log(JSON.stringify(a)))");
    const { cwd, code } = rename(files, { exports: 'internal' }, '.');
    expect(show(cwd)).toBe(show(folderWith(files)));
    expect(code['packages/a/src/two.js']).toBe(
      'export const twoName = 2;\nexport const list_ = 3;\nexport const only_here = 4;\n',
    );
    expect(
      renameProject('.', { ...STYLE, exports: 'internal', cwd }).files.filter(({ changed }) => changed),
    ).toEqual([]);
  });

  test('a package whose entry cannot be traced keeps its names, until --entry settles it', () => {
    const files = { 'package.json': manifest({ main: 'dist/bundle.js' }), ...library('api') };
    const { code, diagnostics } = rename(files, { exports: 'internal' });
    expect(code).toEqual(library('api'));
    expect(diagnostics).toMatchObject([
      { message: expect.stringMatching(/dist\/bundle\.js.*--entry/), location: { file: 'package.json' } },
    ]);
    const settled = rename(files, { exports: 'internal', entry: 'src/api.js' });
    expect(settled.code['src/api.js']).toContain('export const makeLabel = pad_left;');
  });

  test.each<[string, object, Files]>([
    ['hand-written types', { main: 'dist/index.js', types: 'index.d.ts' }, { 'index.d.ts': 'export {};' }],
    ['a committed build', { main: 'lib/all.js' }, { 'lib/all.js': 'exports.makeLabel = 1;' }],
    ["a folder's own module type", { main: 'dist/all.js' }, { 'src/package.json': '{ "type": "module" }' }],
    ['another build', { main: 'dist/index.js', browser: 'dist/edge/index.js' }, { 'src/index.js': '' }],
  ])('%s cannot stand in for a source that is not found', (_, fields, more) => {
    const { code, diagnostics } = rename(
      { 'package.json': manifest(fields), ...library('api'), ...more },
      { exports: 'internal' },
    );
    expect(code).toMatchObject(library('api'));
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('--entry') }]);
  });

  test('an export that nothing imports stays, and so does what an unimported module passes on', () => {
    const files = {
      'src/handler.js': "export * from './impl.js';\nexport function onRequest() {}\n",
      'src/impl.js': 'export const onError = 1;\n',
      'src/impl.test.js': "import { onError } from './impl.js'; onError;\n",
    };
    const { code, reports } = rename(files, { exports: 'internal' });
    expect(code).toEqual(files);
    expect(reports('pinned-export').map(({ message }) => message)).toEqual([
      expect.stringMatching(/'onRequest'.*nothing imports it/),
      expect.stringMatching(/'onError'.*a module that nothing imports/),
    ]);
  });

  test('a name that a public module passes on is public, and gets no report for a mention', () => {
    const files = {
      'package.json': manifest({ exports: './src/api.js' }),
      'src/api.js': "export { padLeft } from './impl.js';",
      'src/impl.js': 'export const padLeft = 1;',
      'index.html': 'padLeft',
    };
    const { code, diagnostics } = rename(files, { exports: 'internal' });
    expect([code['src/impl.js'], diagnostics]).toEqual([files['src/impl.js'], []]);
  });

  test.each<Files>([{}, { 'dist/lib.js': 'export const makeLabel = 1;' }])(
    "a test that takes the package's build as a whole sees only the public names: %j",
    (built) => {
      const files = {
        ...library('index'),
        ...built,
        'package.json': manifest({ main: 'dist/lib.js' }),
        'src/whole.test.js': "import * as lib from '..'; console.log(lib);",
      };
      expect(rename(files, { exports: 'internal' }).code['src/index.js']).toMatch(/makeLabel = pad_left/);
    },
  );

  test('a name that a test takes from the build stays, though another module was taken for its source', () => {
    const files = {
      ...library('index'),
      'package.json': manifest({ main: 'dist/lib.js' }),
      'src/built.test.js': "import { padLeft } from '..'; padLeft;",
    };
    expect(rename(files, { exports: 'internal' }).code['src/impl.js']).toBe('export const padLeft = 1;\n');
  });

  describe('fixtures', () => {
    const files = {
      'package.json': manifest({ imports: { '#test/*': './test/*' } }),
      'src/impl.js': 'export const padLeft = 1;',
      'test/fixtures/expected.js': "import './more.js'; const someName = 1;",
      'test/fixtures/more.js': 'const someName = 1;',
      'test/fixtures/child.js': "import { padLeft } from '../../src/impl.js'; console.log(padLeft);",
      'test/fixtures/users/index.js': "export { firstUser } from './first.js';",
      'test/fixtures/users/first.js': 'export const firstUser = 2;',
      'test/main.js': `import { firstUser } from '#test/fixtures/users/index.js';
        console.log(firstUser, (await import('fs')).readFileSync('test/fixtures/expected.js', 'utf8'));`,
    };

    test('one that no import joins to the code keeps its text, and the others are renamed', () => {
      const { cwd, code, reports } = rename(files, { exports: 'internal' }, '.');
      expect(run(cwd, 'test/main.js')).toBe(run(folderWith(files), 'test/main.js'));
      expect(code['test/fixtures/child.js']).toContain('pad_left');
      expect(code['test/fixtures/users/first.js']).toContain('first_user');
      expect(reports('skipped-file')).toMatchObject([
        { message: expect.stringContaining('2 files in test/fixtures') },
      ]);
    });

    test.each(['test/fixtures', 'test/fixtures/*.js', 'test/fixtures/more.js'])(
      'naming %s renames it',
      (path) => {
        expect(rename(files, { exports: 'internal' }, path).code['test/fixtures/more.js']).toContain(
          'some_name',
        );
      },
    );
  });

  test("a source that is called as a framework's generated files are is followed", () => {
    const files = {
      'package.json': manifest({ devDependencies: { '@react-router/dev': '7' } }),
      'src/+types/shared.js': 'export const padLeft = 1;',
      'src/a.js': "import { padLeft } from './+types/shared.js'; console.log(padLeft);",
    };
    expect(run(rename(files, { exports: 'rename' }).cwd, 'src/a.js')).toBe('1\n');
  });

  test('a fixture that does not parse is left out and pins its words, and any other such file holds the run back', () => {
    const files = {
      ...library('api'),
      'src/fixtures/bad.js': 'makeLabel(;',
      'src/a.js': "import './fixtures/bad.js';",
    };
    const { code, reports } = rename(files, { exports: 'internal' });
    expect(code['src/api.js']).toContain('makeLabel = pad_left');
    expect(reports('skipped-file')).toMatchObject([
      { message: expect.stringContaining('src/fixtures/bad.js') },
    ]);
    expect(() => rename({ ...files, 'src/bad.js': '(;' }, { exports: 'internal' })).toThrow(/Unexpected/);
  });

  test.each([
    ['a.js', 'pad_left'],
    ['a.d.ts', 'padLeft'],
  ])('a manifest beside %s, outside the run, that offers a missing file of ours gives %s', (file, name) => {
    const files = {
      ...library('api'),
      'other/package.json': '{ "main": "../gone/one.js" }',
      [`other/${file}`]: '',
      'package.json': manifest({ main: 'src/api.js' }),
    };
    expect(rename(files, { exports: 'internal' }).code['src/api.js']).toContain(`makeLabel = ${name}`);
  });

  test("the copies that SvelteKit generates behind './$types' pin nothing", () => {
    const files = {
      '.gitignore': '.svelte-kit',
      'package.json': manifest({ devDependencies: { '@sveltejs/kit': '2' } }),
      'tsconfig.json': '{ "compilerOptions": { "rootDirs": [".", ".svelte-kit/types"] } }',
      '.svelte-kit/types/src/$types.d.ts': "export type Data = typeof import('./proxy.js').load;",
      '.svelte-kit/types/src/proxy.ts':
        "import { padLeft } from '../../../src/impl.js'; export const load = padLeft;",
      'src/impl.ts': 'export const padLeft = 1;',
      'src/page.ts': "import type { Data } from './$types'; import { padLeft } from './impl.js';",
    };
    expect(rename(files, { exports: 'internal' }).code['src/impl.ts']).toBe('export const pad_left = 1;');
  });

  test('style alone causes no alias, and an unsafe name does', () => {
    const { code } = rename(
      {
        'package.json': manifest({ exports: './src/a.js' }),
        'src/a.js':
          "import { readFile, open } from 'node:fs';\nconst fooBar = readFile, list = open;\nexport { fooBar, list };\n",
      },
      { exports: 'internal' },
    );
    expect(code['src/a.js']).toBe(
      "import { readFile, open as open_ } from 'node:fs';\nconst fooBar = readFile, list_ = open_;\nexport { fooBar, list_ as list };\n",
    );
  });
});

test('--exports rename gives one warning for each package whose public names change', () => {
  const pkg = (name: string, code: string): Files => ({
    [`src/${name}/package.json`]: manifest({ name, main: 'index.js' }),
    [`src/${name}/index.js`]: code,
    [`src/${name}/inner.js`]: 'export const notPublic = 1;',
  });
  const files = {
    ...pkg('a', 'export let aB, cD, eF, gH, same;'),
    ...pkg('b', 'export let iJ;'),
    ...pkg('c', 'export let same;'),
  };
  expect(rename(files, { exports: 'rename' }).reports('public-name')).toMatchObject([
    {
      message: expect.stringMatching(/^4 public names of 'a' .*aB -> a_b, cD -> c_d/),
      location: { file: 'src/a/package.json' },
    },
    { message: expect.stringMatching(/^1 public name of 'b' .*iJ -> i_j/) },
  ]);
});

describe('mentions of an export', () => {
  const A = { 'src/orders.js': 'export const createOrder = 1;\nexport const dropOrder = 2;\n' };

  test.each<[string, string]>([
    ['scripts/seed.js', "import { createOrder } from '../src/orders.js';"],
    ['scripts/seed.js', "import { createOrder } from 'shop';"],
    ['scripts/seed.js', 'createOrder();'],
    ['build/release.js', "import { createOrder } from '../src/orders.js';"],
    ['bin/seed', "#!/usr/bin/env node\nimport('../src/orders.js').then((m) => m.createOrder);"],
    ['scripts/broken.js', 'createOrder(;'],
    ['src/auto-imported.js', 'export default () => createOrder();'],
    ['infra/stack.ts', "new Function({ handler: 'src/orders.createOrder' });"],
    ['infra/api.ts', "api.route('GET /', 'src/orders.createOrder');"],
    ['src/stack.ts', "export default { routes: { 'GET /': 'src/orders.createOrder' } };"],
    ['src/admin.ts', "export default { Logo: '@/orders#createOrder' };"],
    [
      'docs/page.md',
      "# Orders\n\n<script setup>\nimport { createOrder } from '../src/orders.js';\n</script>",
    ],
    ['src/stack.ts', "export default route('orders.createOrder');"],
    ['src/stack.ts', "export default ['dist/orders.createOrder'];"],
    ['src/stack.ts', 'export default (root) => `${root}/orders.createOrder`;'],
    ['docs/page.md', '- ```js\n  1\n  ```\n\n<script>createOrder()</script>'],
    ['docs/page.md', '```a``` is code.\n\n  <script>\n  createOrder()\n  </script>'],
    ['docs/page.md', 'Press <button onclick="createOrder()">this</button>.'],
    ['docs/page.md', "# Orders\r\n\r\nimport {\r\n  createOrder,\r\n} from '../src/orders.js';"],
    ['a.yml', 'template: |\n  first\n\n  # createOrder\n'],
    ['a.toml', 'template = """\n# createOrder\n"""'],
    ['schema.graphql', 'type Mutation { createOrder: Int }'],
    ['a.yml', 'main: "# createOrder"'],
    ['index.html', '<button onclick="createOrder()">'],
    ['src/page.astro', "---\nimport { createOrder } from './orders';\n---"],
    ['docs/page.mdx', '{createOrder()}'],
    ['serverless.yml', 'handler: src/orders.createOrder'],
    ['wrangler.toml', 'class_name = "createOrder"'],
    ['function.json', '{ "entryPoint": "createOrder" }'],
    ['package.json', '{ "type": "module", "scripts": { "start": "functions --target=createOrder" } }'],
    ['tasks.json', '{ "run": "start\\ncreateOrder" }'],
    ['build/steps/release.js', "import { createOrder } from '../../src/orders.js';"],
    ['build/deploy.yml', 'handler: src/orders.createOrder'],
    ['src/coverage/page.astro', '{createOrder()}'],
    ['history.py', 'call("createOrder")'],
    ['map.svg', '<svg onload="createOrder()"/>'],
    ['ci.yml', 'run: node -p "require(\'./src/orders.js\').createOrder"'],
    ['Dockerfile', 'CMD ["src/orders.createOrder"]'],
  ])('%s pins it: %s', (file, text) => {
    const { code, reports } = rename({ ...A, [file]: text }, { exports: 'rename' });
    expect(code['src/orders.js']).toMatch(/export .*createOrder[^]*export const drop_order/);
    expect(reports('pinned-export')).toMatchObject([{ related: [{ location: { file } }] }]);
  });

  test.each<[string, string]>([
    ['scripts/other.js', "// createOrder\nconst createOrder = 'createOrder'; x.createOrder();"],
    ['index.html', '<a id="createOrders" onclick="_createOrder()">'],
    ['README.md', 'Call createOrder.'],
    ['docs/page.md', '<script>1</script>\ncreateOrder\n```html\n<script>\ncreateOrder()\n</script>\n```'],
    ['ci.yml', 'jobs:\n  # Then createOrder runs.\n'],
    ['ci.yml', 'run: |\n  make\n# Then createOrder runs.\n'],
    [
      'docs/page.md',
      "Write `<script>createOrder()</script>`.\n\n1. ```js\nimport { createOrder } from 'a';\n   ```",
    ],
    ['src/orders.test.js', "describe('orders.createOrder', () => {});"],
    ['_site/index.html', 'createOrder'],
    ['src/stack.ts', "export default ['src/others.createOrder', 'src/reorders.createOrder'];"],
    ['LICENSE', 'createOrder'],
    ['package.json', '{ "type": "module", "description": "createOrder", "scripts": { "createOrder": "x" } }'],
    ['package-lock.json', '{ "createOrder": 1 }'],
    ['pnpm-lock.yaml', 'createOrder: 1'],
    ['a.js.map', '{ "names": ["createOrder"] }'],
    ['names.json', '{\n  "format": "alphaname-name-map", "renames": [{ "from": "createOrder" }] }'],
    ['alphaname.config.json', '{ "reserved": ["createOrder"] }'],
    ['dist/bundle.js', 'createOrder();'],
    ['build/index.html', 'createOrder'],
    ['out/a/b.js', "require('../c.js'); createOrder();"],
    ['lib/orders.js', 'createOrder();\n//# sourceMappingURL=orders.js.map'],
    ['lib/orders.js', 'createOrder();'],
    ['logo.svg', '<svg id="createOrder"/>'],
    ['docs/api.html', 'createOrder <p class="tsd-generator">'],
    ['package.json', '{ "type": "module", "scripts": { "start": "node --watch src/orders.js" } }'],
    ['data.bin', '\0\x01\x02 createOrder'],
  ])('%s does not: %s', (file, text) => {
    const { code } = rename({ ...A, [file]: text }, { exports: 'rename' });
    expect(code['src/orders.js']).toContain('export const create_order');
  });

  test('a script outside the run that takes the whole module pins it, without spelling a name', () => {
    const files = {
      ...A,
      'scripts/list.js': "import * as all from '../src/orders.js'; console.log(Object.keys(all));",
    };
    expect(run(rename(files, { exports: 'rename' }).cwd, 'scripts/list.js')).toBe(
      "[ 'createOrder', 'dropOrder' ]\n",
    );
  });

  test('so does one that spells no word of its path either', () => {
    const files = {
      'src/index.cjs': 'exports.createOrder = 1;',
      'src/package.json': '{ "main": "index.cjs" }',
      'src/test/list.cjs': "console.log(Object.keys(require('..')));",
    };
    const { cwd } = rename(files, { exports: 'rename' }, 'src/index.cjs');
    expect(run(cwd, 'src/test/list.cjs')).toBe("[ 'createOrder' ]\n");
  });

  test.each([
    ['tsup.config.ts', "export default { entry: { api: 'src/orders.js' } };"],
    ['jest.config.js', "export default { transform: { svg: '<rootDir>/src/orders.js' } };"],
    ['serve.js', `export default '<script type="module">import { a } from "/src/orders.js"</script>';`],
    ['pool.js', "new Worker(`require('./src/orders.js')[${name}]()`, { eval: true });"],
    [
      'a.config.js',
      "const at = (name) => join(__dirname, name); export default [at('public'), at('./src/orders.js')];",
    ],
    ['test/fixtures/bad.js', "export * from '../../src/orders.js'; (;"],
  ])('so does its path in %s, in the run or not', (file, text) => {
    for (const paths of ['src', '.']) {
      const { code, reports } = rename({ ...A, [file]: text }, { exports: 'rename' }, paths);
      expect(code['src/orders.js']).toMatch(/as createOrder[^]*as dropOrder/);
      expect(reports('pinned-export')[0]).toMatchObject({ related: [{ location: { file } }] });
    }
  });

  test.each([
    ['const at = (name) => PATH;', 'drop_all'],
    ['let at; if (x) at = () => 0; else at = function (name) { return PATH; };', 'drop_all'],
    ['function at(name) { return PATH; }', 'drop_all'],
    ['const at = (name) => PATH; at(x);', 'dropAll'],
    ['const at = (name) => PATH; x.map(at);', 'dropAll'],
    ['export const at = (name) => PATH;', 'dropAll'],
    ['let at; x = at = (name) => PATH;', 'dropAll'],
    ['const at = function again(name) { again(x); return PATH; };', 'dropAll'],
  ])('a path that a function builds pins the modules that its calls can name: %s', (builder, exported) => {
    const path = "resolve(import.meta.dirname, 'src', `${name}.js`)";
    const config = `${builder.replace('PATH', path)}\nexport default [at('other'), at('orders')];`;
    const files = { ...A, 'src/all.js': 'export const dropAll = 1;', 'vitest.config.js': config };
    const { code } = rename(files, { exports: 'rename' }, '.');
    expect(code['src/orders.js']).toContain('as createOrder');
    expect(code['src/all.js']).toMatch(new RegExp(`(export const|as) ${exported}`));
  });

  test('however many calls there are', () => {
    const calls = Array.from({ length: 200 }, (_, index) => `at('other${index}')`);
    const config = `const at = (name) => join(__dirname, 'src', name + '.js');\nexport default [${calls}, at('orders')];`;
    const { code } = rename({ ...A, 'vitest.config.js': config }, { exports: 'rename' }, '.');
    expect(code['src/orders.js']).toContain('as createOrder');
  });

  test.each(['src/api.createOrder', '@my/shop#createOrder'])('%s pins a name that is passed on', (route) => {
    const files = {
      ...A,
      'package.json': manifest({ name: '@my/shop', main: 'src/api/index.js' }),
      'src/api/index.js': "export * from '../orders.js';",
      'src/stack.js': `export default '${route}';`,
    };
    expect(rename(files, { exports: 'rename' }).code['src/orders.js']).toMatch(
      /as createOrder[^]*const drop_order/,
    );
  });

  test('so does a page', () => {
    const page = '<script type="module">import * as all from "./src/orders.js"; use(all);</script>';
    const { reports } = rename({ ...A, 'index.html': page }, { exports: 'rename' });
    expect(reports('pinned-export').map(({ related }) => related[0]!.location.file)).toEqual([
      'index.html',
      'index.html',
    ]);
  });

  test('a name that the user asks for overrules a config, with a warning, but not a page', () => {
    const options = { exports: 'rename', rename: { createOrder: 'place' } } as const;
    const config = rename({ ...A, 'a.yml': 'main: src/orders.js\n  y: createOrder' }, options);
    expect(config.code['src/orders.js']).toContain('export const place');
    expect(config.reports('mentioned-name')).toMatchObject([
      { related: [{ location: { file: 'a.yml', line: 2, column: 6 } }] },
    ]);
    const page = rename({ ...A, 'a.yml': 'createOrder', 'b.html': 'createOrder' }, options);
    expect(page.code['src/orders.js']).toContain('place as createOrder');
  });
});

describe("mentions of a script's global", () => {
  const SCRIPTS = {
    'package.json': '{}',
    'src/a.js': 'function format(list) { return list + 1; }\nvar len = 2;\n',
  };

  test.each([
    ['src/b.js', 'result = format(1);'],
    ['pages/b.js', 'result = format(1);'],
    ['src/b.js', 'result = window.format(1);'],
    ['src/b.js', "(function (w) { result = w['format'](1); })(window);"],
    ['src/b.js', 'this.format.call(0, 1); result = 2;'],
    ['src/b.js', '(function (root) { result = root.format(1); })(this);'],
    ['src/b.js', '{ const { format: f } = window; result = f(1); }'],
    ['src/b.js', "var key = 'format'; result = window[key](1);"],
    ['src/b.js', 'result = window.window.format(1);'],
    ['pages/b.js', 'var format = format || 0; result = format(1);'],
  ])('%s still finds it: %s', (file, text) => {
    const { cwd, reports } = rename({ ...SCRIPTS, [file]: text }, {});
    const tree = readTree(cwd);
    expect(runInNewContext(`var window = this;${tree['src/a.js']};${tree[file]};result`)).toBe(2);
    expect(tree['src/a.js']).toContain('var len_');
    expect(reports('pinned-binding')).toMatchObject([{ related: [{ location: { file } }] }]);
  });

  test.each([`'<a onclick="format()">'`, "setTimeout('format()')", "'maps.js?callback=format'"])(
    'a string that the browser runs pins it: %s',
    (text) =>
      expect(rename({ ...SCRIPTS, 'src/b.js': `x = ${text};` }, {}).code['src/a.js']).toMatch(
        /format\([^]*len_/,
      ),
  );

  test("a new name does not take another script's global", () => {
    const { code } = rename({ ...SCRIPTS, 'src/b.js': 'len_ = 5;' }, {});
    expect(code['src/a.js']).toMatch(/format_[^]*var len =/);
  });

  test("a CommonJS file's names are its own, unless a page loads it as a script", () => {
    const files = {
      'package.json': '{}',
      'src/a.js': "require('x'); function format() {}",
      'a.yml': 'format',
      'b.html': 'format()',
    };
    expect(rename(files, {}).code['src/a.js']).toContain('format_');
    expect(
      rename({ ...files, 'b.html': '<script src="src/a.js"></script> format()' }, {}).code['src/a.js'],
    ).toContain('format()');
  });

  test('threads give the same result', () => {
    const cwd = folderWith({ ...SCRIPTS, 'src/b.js': 'format(1);', 'src/c.js': 'let def;' });
    const diff = (jobs: string) =>
      spawnSync(process.execPath, [COMMAND, 'src', '-t', 'python', '-j', jobs], { cwd, encoding: 'utf8' })
        .stdout;
    expect(diff('2')).toContain('+function format(list_)');
    expect(diff('2')).toBe(diff('1'));
  });
});

test('if the link forgets an importer, that is an internal error and nothing is written', () => {
  const sabotage = `
    const instructions = require(${JSON.stringify(require.resolve('../dist/link/instructions'))});
    const { instruct } = instructions;
    instructions.instruct = (module, decisions) =>
      ({ ...instruct(module, decisions), ...(module.path.endsWith('b.js') && { respellings: [], proposals: new Map() }) });
    require(${JSON.stringify(require.resolve('../../cli/dist/command/main'))})
      .main(['.', '-t', 'python', '--exports', 'rename', '--write']).then(process.exit);`;
  const cwd = folderWith({ 'a.js': 'export const list = 1;', 'b.js': "import { list } from './a.js';" });
  const before = readTree(cwd);
  const { status, stderr } = spawnSync(process.execPath, ['-e', sabotage], { cwd, encoding: 'utf8' });
  expect(stderr).toMatch(/error\[internal\].*import of 'list'/);
  expect(status).toBe(2);
  expect(readTree(cwd)).toEqual(before);
});
