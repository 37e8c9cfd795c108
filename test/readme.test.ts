import { renameSource } from '@alphaname/cli';
import { transformSync } from '@babel/core';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { readFiles, ROOT, temporaryFolder, writeFiles } from './support/files';
import { runCommonJs } from './support/run';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const readme = read('README.md');
const blocks = (language: string, page = readme) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

const [babelConfig, before, after, ...libraryCalls] = blocks('js');
const requireFromRoot = createRequire(join(ROOT, 'package.json'));
const [folder, shop] = [temporaryFolder(), temporaryFolder()];

function shell(line: string, cwd: string) {
  const env = { ...process.env, BIN: join(ROOT, requireFromRoot('./package.json').bin.alphaname) };
  const script = `alphaname() { node "$BIN" "$@"; }; ${line}`;
  return spawnSync('bash', ['-o', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
}

test('the first function becomes the second', () => {
  expect(renameSource(before, { target: 'python' }).code).toBe(after);
});

test('the Babel config renames', () => {
  const config = runCommonJs<{ plugins: [string, object][] }>(babelConfig).exports;
  const plugins = config.plugins.map(([name, options]) => [requireFromRoot.resolve(name), options]);
  expect(transformSync(before, { configFile: false, plugins })!.code).toContain('return to - from_;');
});

test('the library calls give the results in their comments', () => {
  expect(libraryCalls).toHaveLength(1);
  for (const code of [...libraryCalls, blocks('js', read('docs/api.md'))[0]]) {
    const checked = code.replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
    expect(checked).not.toBe(code);
    new Function('require', 'expect', checked)(requireFromRoot, expect);
  }
});

test('the codemods do what their comments say', () => {
  const files = {
    'customer-list.js': [
      'export class Cart { items = []; }',
      'export const CUSTOMER_MAX = 9;',
      'export const getTotal = (customerId) => new Cart().items.length + customerId;',
    ].join('\n'),
    'main.js': "import { getTotal } from './customer-list.js';\ngetTotal(1);\n",
    'notes.md': 'Call getTotal.\n',
  };
  writeFiles(shop, files);
  const [diff, words, write, undo, ...untested] = blocks('sh')[0].trim().split('\n');
  expect(untested).toEqual([]);

  expect(shell(diff, shop).stdout).toMatch(/^(?=.*\+Call sumPrices)(?=.*new Cart\(\)\.lines)/s);
  expect(files).toMatchObject(readFiles(shop));
  expect(shell(words, shop).status).toBe(0);
  const renamed = readFiles(shop);
  expect(renamed['client-list.js']).toMatch(/CLIENT_MAX.*clientId/s);
  expect(shell(write, shop).status).toBe(0);
  expect(readFiles(shop)['main.js']).toContain('get_total(1)');
  expect(shell(undo, shop).status).toBe(0);
  expect(readFiles(shop)).toMatchObject(renamed);
});

test('the first steps do what their comments say', () => {
  const files = { 'src/range.js': before, 'src/main.js': "import { range } from './range.js';\n" };
  writeFiles(folder, files);
  const [diff, check, write, undo, explain, ...untested] = blocks('sh', read('docs/start.md'))[0]
    .trim()
    .split('\n');
  expect(untested).toEqual([]);

  expect(shell(diff, folder)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('+function range_'),
  });
  expect(shell(check, folder).status).toBe(1);
  expect(readFiles(folder)).toEqual(files);
  expect(shell(write, folder).status).toBe(0);
  expect(readFiles(folder)['src/main.js']).toContain('import { range_ }');
  expect(shell(undo, folder).status).toBe(0);
  expect(readFiles(folder)).toEqual(files);
  expect(shell(explain, folder).stdout).toMatch(/python.*lambda_/);
});

test('the translator prints Python that does what its input does', () => {
  const [line, input] = /npm run -s js-to-python -- (\S+).*/.exec(readme)!;
  const { stdout } = shell(`node ${input}`, ROOT);
  expect(stdout).not.toBe('');
  expect(shell(line, ROOT)).toMatchObject({ status: 0, stdout });
});

test('the install commands name the tarball that npm pack makes, and the last one works', () => {
  const [, install, run] = blocks('bash')[0].trim().split('\n');
  const { name, version } = requireFromRoot('./package.json');
  expect(install).toContain(`/${name}-${version}.tgz`);
  writeFiles(folder, { 'src/range.js': before });
  expect(shell(run.replace('npx ', ''), folder)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('+function range_'),
  });
});

test("the architecture's example becomes what the page says", () => {
  const [source, renamed] = blocks('js', read('docs/architecture.md'));
  expect(renameSource(source, { target: 'python' }).code).toBe(renamed);
});

test('CI runs the test command', () => {
  const [command] = /npm ci && npm test/.exec(readme)!;
  expect(read('.ci/run')).toContain(command);
});

const PAGES = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test('every page of the manual is listed', () => {
  expect(PAGES.filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});

const EXAMPLES = readdirSync(join(ROOT, 'examples'))
  .map((name) => `examples/${name}/README.md`)
  .filter((page) => existsSync(join(ROOT, page)));

test.each(['README.md', 'CONTRIBUTING.md', ...PAGES, ...EXAMPLES])(
  'the links of %s lead somewhere',
  (page) => {
    const anchorsOf = (path: string) =>
      [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const prose = read(page).replace(/```.*?```|`.*?`/gs, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);
