import * as fs from 'node:fs';
import { join } from 'node:path';
import { type AlphanameError, renameInRepository } from '../src';
import { expectError, type Files, Project } from './project';

const MANIFEST = { 'package.json': '{ "name": "app", "private": true, "type": "module" }' };

/** The files after a rename, and the codes of its reports by file. */
function renamed(files: Record<string, string>, renames: Record<string, string>, options = {}) {
  const project = new Project({ ...MANIFEST, ...files });
  const { diagnostics } = renameInRepository(renames, { cwd: project.root, write: true, ...options });
  const after = Object.fromEntries(
    Object.entries(project.snapshot()).filter(([name]) => name in files || name !== 'package.json'),
  );
  const codesIn = (file: string) =>
    diagnostics.filter(({ location }) => location?.file === file).map(({ code }) => code);
  return { project, after, diagnostics, codesIn };
}

/** In each text, `«old|new»` is a word that must change. All else must stay. */
function expectEdits(marked: Record<string, string>, renames: Record<string, string>, options = {}) {
  const side = (kept: string) =>
    Object.fromEntries(
      Object.entries(marked).map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/g, kept)]),
    );
  const result = renamed(side('$1'), renames, options);
  expect(result.after).toEqual(side('$2'));
  return result;
}

function refusal(files: Files, renames: Record<string, string>) {
  const project = new Project({ ...MANIFEST, ...files });
  const before = project.snapshot();
  try {
    renameInRepository(renames, { cwd: project.root, write: true });
  } catch (error) {
    expect(project.snapshot()).toEqual(before);
    const { message, location, related } = (error as AlphanameError).diagnostic;
    const places = [location, ...related.map((one) => one.location)].filter((one) => one !== undefined);
    return { message, places: places.map(({ file, line }) => `${file}:${line}`) };
  }
  throw new Error('It was not refused.');
}

describe('the command', () => {
  const files = {
    ...MANIFEST,
    'src/a.js': 'export function getTotal() { return 3; }\nlet def = 1;\n',
    'src/main.js': "import { getTotal } from './a.js';\nconsole.log(getTotal());\n",
    'README.md': 'Call getTotal.\n',
    'CHANGELOG.md': 'Added getTotal.\n',
    'alphaname.config.json': '{ "target": "python", "style": "idiomatic" }',
  };

  it('shows a diff of the whole repository from any folder, lists what to review, and ignores a target', () => {
    const project = new Project(files);
    const before = project.snapshot();
    const { status, stdout, stderr } = project.runWith(
      { cwd: project.path('src') },
      'rename',
      'getTotal=sum',
    );
    expect(status).toBe(0);
    expect(stdout.match(/^\+\+\+ .*/gm)).toEqual(['+++ b/README.md', '+++ b/src/a.js', '+++ b/src/main.js']);
    expect(stdout).not.toContain('def_');
    expect(stderr).toMatch(
      /spelling alone \(1\):\n.*README.md:1:6.*\nLeft as it is \(1\):\n.*CHANGELOG.md:1:7/,
    );
    expect(project.snapshot()).toEqual(before);
  });

  it('writes names and moves together, and undoes both', () => {
    const project = new Project(files);
    const before = project.snapshot();
    const map = `${project.root}.json`;
    expect(project.run('rename', 'getTotal=sum', 'src/a.js=lib/sum.js', '--write', '--map', map).status).toBe(
      0,
    );
    expect(project.read('src/main.js')).toContain("import { sum } from '../lib/sum.js'");
    expect(project.exec(process.execPath, ['src/main.js']).stdout).toBe('3\n');
    expect(project.run('--undo', map).status).toBe(0);
    expect(project.snapshot()).toEqual(before);
  });

  it('takes back the one request that the check fails with', () => {
    const project = new Project({
      ...files,
      'check.js': "const all = await import('./src/a.js');\nall['get' + 'Total']();",
    });
    const { status } = project.run(
      'rename',
      'getTotal=sum',
      'def=one',
      '--write',
      '--verify',
      'node check.js',
    );
    expect(status).toBe(1);
    expect(project.read('src/a.js')).toBe('export function getTotal() { return 3; }\nlet one = 1;\n');
  });

  it('still takes a folder called rename', () => {
    const project = new Project({ 'rename/a.js': 'let def;' });
    expect(project.run('rename', '--target', 'python').stdout).toContain('+let def_;');
    expect(project.run('rename', 'def=other').stdout).toContain('+let other;');
  });

  it.each([
    [['getTotl=sum'], "Nothing is named 'getTotl'. Did you mean 'getTotal'?"],
    [['getTotal'], 'takes OLD=NEW'],
    [['getTotal=a-b'], 'not a legal name'],
    [['getTotal=class'], 'not a legal name'],
    [['getTotal=a', 'getTotal=b'], "to both 'a' and 'b'"],
    [['src/a.js:1:30=b'], 'There is no'],
    [['log=say'], 'own code does not declare it'],
    [['getTotal=sum', '--style', 'idiomatic'], 'takes no --style'],
    [['totl=sum', '--words'], "Did you mean 'total'?"],
  ])('refuses %j', (args, message) => {
    expectError(new Project(files).run('rename', ...args), message);
  });
});

describe('bindings and exports', () => {
  it('follows an export through barrels, namespaces and doubts, and leaves no alias', () => {
    const { codesIn } = expectEdits(
      {
        'a.js': 'export const «load|read» = 1;',
        'barrel.js': "export * from './a.js';",
        'again.js': "export { «load|read» } from './barrel.js';",
        'b.js':
          "import * as all from './again.js';\nimport { «load|read» as mine } from './barrel.js';\nall.«load|read» + mine;",
        'whole.js': "import * as all from './barrel.js';\nObject.keys(all);",
        'c.cjs': 'function «load|read»() {}\nmodule.exports = { «load|read» };',
        'd.cjs': "const { «load|read» } = require('./c.cjs');\n«load|read»();",
      },
      { load: 'read' },
    );
    expect(codesIn('a.js')).toEqual(['overruled-doubt']);
  });

  it("leaves a package's name, however it is taken, before any install", () => {
    expectEdits(
      {
        'a.js': 'export function «join|glue»(rows) { return rows.join(); }',
        'b.js': "import { join } from 'node:path';\nimport _ from 'lodash';\njoin(_.join([]));",
        'c.js': "export { join } from 'lodash';",
        'd.js': "import { join } from './c.js';\njoin();",
        'e.cjs': "const { join } = require('path');\njoin();",
      },
      { join: 'glue' },
    );
  });

  it('follows a workspace that is not built, and warns of its public name', () => {
    const { codesIn } = expectEdits(
      {
        'package.json': '{ "workspaces": ["p/*"] }',
        'p/a/package.json': '{ "name": "@x/a", "version": "2.0.0", "main": "dist/index.js" }',
        'p/a/src/index.ts': "export * from './sum';",
        'p/a/src/sum.ts': 'export const «sum|total» = 1;',
        'p/b/package.json': '{ "name": "b", "dependencies": { "@x/a": "*" } }',
        'p/c/package.json': '{ "dependencies": { "@x/a": "^1.0.0" } }',
        'p/c/main.ts': "import { sum } from '@x/a';",
        'p/b/main.ts': "import { «sum|total» } from '@x/a';\n«sum|total»;",
      },
      { sum: 'total' },
    );
    expect(codesIn('p/a/package.json')).toEqual(['public-name']);
  });

  it('lets a local make way, and swaps two names', () => {
    expectEdits(
      {
        'a.js':
          'export function «load|read»() {}\nfunction f(«read|read_») { «load|read»(«read|read_»); }\nfunction g(read) {}',
        'b.js': "import { «load|read» } from './a.js';\nconst «read|read_» = «load|read»();",
        'c.js': 'export const «x|y» = 1, «y|x» = «x|y»;',
      },
      { load: 'read', x: 'y', y: 'x' },
    );
  });

  it.each([
    [{ 'a.js': 'const load = 1;\nconst read = 2;' }, ['a.js:1', 'a.js:2']],
    [
      {
        'a.js': 'export const load = 1;',
        'b.js': 'export const read = 2;',
        'c.js': "export * from './a.js';\nexport * from './b.js';",
      },
      ['a.js:1', 'b.js:1'],
    ],
    [
      {
        'a.js': 'export const load = 1;',
        'b.js': "import { load } from './a.js';\nexport const read = load;",
      },
      ['b.js:1', 'b.js:2'],
    ],
    [{ 'a.js': 'const load = 1;\nread(load);' }, ['a.js:1', 'a.js:2']],
  ])('shows both places of a clash in %j', (files, places) => {
    expect(refusal(files, { load: 'read' }).places).toEqual(places);
  });

  it.each(['a.js:1:14', 'b.js:1:10', 'b.js:2:1'])('narrows to the export at %s', (place) => {
    expectEdits(
      {
        'a.js': 'export const «maxSize|limit» = 1;',
        'b.js': "import { «maxSize|limit» } from './a.js';\n«maxSize|limit»;",
        'c.js': "export const maxSize = 2, text = 'maxSize';",
      },
      { [place]: 'limit' },
    );
  });

  it('follows ambient declarations, namespaces and the globals of scripts', () => {
    expectEdits(
      {
        'package.json': '{}',
        'env.d.ts': 'declare const «__DEV__|__DEBUG__»: boolean;',
        'a.ts':
          'export namespace N { export const «maxSize|limit» = «__DEV__|__DEBUG__»; }\nN.«maxSize|limit»;',
        'build.js': 'define({ «__DEV__|__DEBUG__»: true });',
        'page.js': 'function «start|begin»() {}',
        'other.js': '«start|begin»();\nwindow.«start|begin»();',
        'index.html': '<button onclick="«start|begin»()">start</button>',
      },
      { __DEV__: '__DEBUG__', maxSize: 'limit', start: 'begin' },
    );
  });

  it('takes a place in a declaration file', () => {
    expectEdits(
      { 'a.d.ts': 'export function «load|read»(): void;', 'b.ts': "import { «load|read» } from './a';" },
      { 'a.d.ts:1:17': 'read' },
    );
  });

  it('follows an export into an augmentation of its module', () => {
    const { diagnostics } = expectEdits(
      {
        'a.ts': 'export interface «Register|Registry» {}',
        'b.ts': "import './a';\ndeclare module './a' { interface «Register|Registry» { b: 1 } }",
      },
      { Register: 'Registry' },
    );
    expect(diagnostics).toEqual([]);
  });

  it('honours ignore and keep', () => {
    expectEdits(
      {
        'a.js': 'export const «oneThing|a» = 1, twoThings = 2;',
        'old/b.js': "import { oneThing } from '../a.js';",
      },
      { oneThing: 'a', twoThings: 'b' },
      { ignore: 'old', keep: 'two*' },
    );
  });
});

describe('mentions', () => {
  it('follow a spelling that is plainly code, except into history, output and paths', () => {
    expectEdits(
      {
        'a.js':
          "// See «runJob|start».\nexport function «runJob|start»() {}\nlog('«runJob|start» failed', '/api/runJob', 'runJobs');",
        'a.test.js': "vi.mock('./a.js', () => ({ «runJob|start»: 1 }));",
        'a.snap': 'exports[`«runJob|start» 1`] = `1`;',
        'deploy.yml': 'handler: src/a.«runJob|start»',
        'docs/a.md': 'Use «runJob|start», in [this](https://x.org/runJob) or runJob.js.',
        'CHANGELOG.md': 'runJob',
        'package-lock.json': '{ "runJob": 1 }',
        'dist/a.js': 'export function runJob() {}',
        'vendor/lib.js': 'export function runJob() {}',
        'lib.min.js': 'function runJob() {}',
        'server.py': 'def runJob(): pass',
      },
      { runJob: 'start' },
    );
  });

  it('follow an ordinary word only where it is used as a name', () => {
    expectEdits(
      {
        'a.js':
          "// Please join us: «join|glue»(a), or `«join|glue»`.\nexport function «join|glue»() { return 'join'; }",
        'a.yml': 'handler: «join|glue»\nmode: join',
        'a.md':
          "Join, join, `path.join` and `rows.join`.\n```js\nimport { «join|glue» } from 'app';\n«join|glue»('join'); // join\n```",
      },
      { join: 'glue' },
    );
  });

  it('leave a variable of the environment', () => {
    expectEdits(
      { 'a.js': 'export const «MAX_SIZE|LIMIT» = process.env.MAX_SIZE;', 'ci.yml': 'env:\n  MAX_SIZE: 3' },
      { MAX_SIZE: 'LIMIT' },
    );
  });

  it("do not take a key for a function's variable", () => {
    expectEdits(
      {
        'a.js':
          "// «userId|id»\nexport function f(q) { const «userId|id» = q['userId'] ?? q.userId; return «userId|id»; }",
      },
      { userId: 'id' },
    );
  });
});

describe('files that cannot be parsed', () => {
  it('count only if they have the spelling, and are then text', () => {
    const { diagnostics } = expectEdits(
      {
        'a.js': "import { «load|read» } from './broken.js';\n«load|read»();",
        'broken.js': "export function «load|read»( { 'load'",
        'other.js': 'no program (',
        'C.vue':
          '<script setup>\nimport { «load|read» } from \'./broken.js\';\n</script>\n<template><b @click="«load|read»">load</b></template>',
        'D.vue': '<template><b /></template>',
      },
      { load: 'read' },
    );
    const warned = diagnostics.filter(({ code }) => code === 'unparsed-file');
    expect(warned.map(({ location }) => location!.file)).toEqual(['C.vue', 'broken.js']);
  });
});

describe('words', () => {
  it('change in each case style and in the names of files, and a plural is reported', () => {
    const { project, diagnostics } = renamed(
      {
        'customer/customer-list.js':
          'export const CUSTOMER_MAX = 2, customary = 1, customers = [];\nexport class CustomerList {}',
        'main.js':
          "import { CUSTOMER_MAX } from './customer/customer-list.js';\nconst newCustomer2 = CUSTOMER_MAX;\nconsole.log(newCustomer2, 'a customer');",
      },
      { customer: 'account-holder' },
      { words: true },
    );
    expect(project.read('account-holder/account-holder-list.js')).toBe(
      'export const ACCOUNT_HOLDER_MAX = 2, customary = 1, customers = [];\nexport class AccountHolderList {}',
    );
    expect(project.read('main.js')).toContain('newAccountHolder2');
    expect(project.exec(process.execPath, ['main.js']).stdout).toBe('2 a customer\n');
    expect(diagnostics.find(({ code }) => code === 'left-plural')!.message).toContain('customers');
  });

  it.each([
    [
      'user account',
      'member',
      'let «userAccountId|memberId», «USER_ACCOUNT|MEMBER», «old_user_account|old_member», user, userAccounting;',
    ],
    ['url', 'uri', 'let «parseURL|parseURI», «URLParser|URIParser», «_url|_uri», curl;'],
    ['id', 'primaryKey', 'let «userID|userPrimaryKey», «user_id|user_primary_key», «$id|$primaryKey», idle;'],
  ])('%s=%s', (old, wanted, text) => {
    expectEdits({ 'a.js': text }, { [old]: wanted }, { words: true });
  });
});

describe('members', () => {
  const TSCONFIG = { 'tsconfig.json': '{ "compilerOptions": { "strict": true, "jsx": "preserve" } }' };

  it("change under a bare name, but not the language's or a package's", () => {
    expectEdits(
      {
        'a.js':
          'export class Db { «close|end»() {} «join|glue»() {} }\nexport const stop = (db) => db.«close|end»();\nstop(new Db());',
        'b.js':
          "import { Db } from './a.js';\nimport connect from 'pg';\nconst client = connect();\nclient.close();\nnew Db().«join|glue»([].join());",
        'c.js': 'export const text = (rows) => rows.join();\ntext([1]);',
      },
      { close: 'end', join: 'glue' },
    );
  });

  it('leave the one key that a typed package reads', () => {
    const { diagnostics } = expectEdits(
      {
        ...TSCONFIG,
        'node_modules/lib/index.d.ts': 'export function make(options: { maxDepth: number }): void;',
        'a.ts':
          "import { make } from 'lib';\nconst options = { maxDepth: 1 };\nmake(options);\nexport class Tree { «maxDepth|limit» = options.maxDepth; }",
      },
      { maxDepth: 'limit' },
    );
    expect(diagnostics.map(({ code }) => code)).toContain('pinned-member');
  });

  it('narrow to an owner, with all that must be spelled like it', () => {
    expectEdits(
      {
        ...TSCONFIG,
        'a.ts':
          'export interface Priced { «total|sum»(): number }\nexport class Cart implements Priced { «total|sum»() { return 1; } }\nexport class Poll { total = 0; }',
        'b.ts':
          "import { Cart, Poll } from './a';\n// Cart.«total|sum», not `total`\nnew Cart().«total|sum»() + new Poll().total;",
      },
      { 'Cart.total': 'sum' },
    );
    expect(
      refusal({ 'a.js': 'export class Cart { total = 1; }' }, { 'Crat.total': 'sum' }).message,
    ).toContain("'Cart.total'?");
  });

  it('take along no namesake that only loses its type too', () => {
    expectEdits(
      {
        'a.js': 'export class Wait { «duration|delay» = 1; }\nexport class Call { duration = 2; }',
        'b.js':
          "import { Call, Wait } from './a.js';\nconst read = (any) => any.duration;\nread(new Call());\nlog(new Wait(), new Wait().«duration|delay»);",
      },
      { 'Wait.duration': 'delay' },
    );
  });

  it("follow into their owner's template and an imported JSON file", () => {
    expectEdits(
      {
        ...TSCONFIG,
        'cart.component.ts':
          'export class CartComponent { «total|sum» = 1; }\nexport class Poll { total = 2; }',
        'cart.component.html': '{{ «total|sum» }} {{ poll.total }}',
        'page.html': '<app-cart [«total|sum»]="total"></app-cart>',
        'a.json': '{ "«maxSize|limit»": 1 }',
        'a.ts':
          "import a from './a.json';\nexport const b: { «maxSize|limit»: number } = a;\na.«maxSize|limit»;",
      },
      { 'CartComponent.total': 'sum', maxSize: 'limit' },
    );
  });

  it('leave an untyped use of a spelling that gets two names', () => {
    const { codesIn } = expectEdits(
      {
        'a.js':
          'export class A { «total|a» = 1; }\nexport class B { «total|b» = 2; }\nconst f = (x) => x.total;\nf(new B());',
      },
      { 'A.total': 'a', 'B.total': 'b' },
    );
    expect(codesIn('a.js')).toContain('left-mention');
  });

  it('list a key that is sent as JSON, and follow it into a hand-written declaration', () => {
    const { diagnostics } = expectEdits(
      {
        'a.js':
          'export const order = { «unitPrice|price»: 1 };\nsend(JSON.stringify(order), order.«unitPrice|price»);',
        'a.d.ts': 'export const order: { «unitPrice|price»: number };',
      },
      { unitPrice: 'price' },
    );
    expect(diagnostics.find(({ code }) => code === 'overruled-doubt')!.message).toContain('JSON.stringify');
  });

  it('may take a keyword, swap, and share a name with an unrelated type, but not within one', () => {
    expectEdits(
      {
        'a.js':
          'export class A { «remove|delete»() {} «x|y» = 1; «y|x» = 2; #«size|count»; }\nexport class B { count = 1; }',
      },
      { remove: 'delete', x: 'y', y: 'x', size: 'count' },
    );
    expect(
      refusal({ 'a.js': 'export class A {\nsize = 1;\ncount = 2; }' }, { size: 'count' }).places,
    ).toEqual(['a.js:2', 'a.js:3']);
    const inherited = { 'a.js': 'class A { count = 1; }\nexport class B extends A { size = 2; }' };
    expect(refusal(inherited, { size: 'count' }).places).toEqual(['a.js:2', 'a.js:1']);
  });

  it('become private names where every use is inside the class', () => {
    expectEdits(
      {
        ...TSCONFIG,
        'a.ts':
          'export class A { «private readonly x|readonly #x» = 1; «private static y|static #z»() {} m(o: A) { A.«y|#z»(); return this.«x|#x» + o.«x|#x»; } }',
      },
      { 'A.x': '#x', 'A.y': '#z' },
    );
    expect(refusal({ 'a.js': 'export class A { x = 1; }\nnew A().x;' }, { 'A.x': '#x' }).places).toEqual([
      'a.js:1',
      'a.js:2',
    ]);
  });

  it('follow into JSX, and into the templates of Angular, Vue and Svelte', () => {
    const files = {
      'a.jsx':
        'const Badge = ({ «label|caption» }) => <b aria-label={«label|caption»} />;\nexport default <><Badge «label|caption»="a" /><option label="b" /></>;',
      'b.ts':
        "@Component({ template: '<p>label {{ «label|caption» }}</p>' })\nexport class B { @Input() «label|caption» = ''; @Input() «itemCount|numberOfItems» = 0; }",
      'b.html':
        '<app-b [«label|caption»]="«label|caption»" «item-count|number-of-items»="1" class="item-count"><label>label</label></app-b>',
      'C.vue':
        '<script>\nexport default { props: [\'«itemCount|numberOfItems»\'] };\n</script>\n<template><C :«item-count|number-of-items»="«itemCount|numberOfItems»" /></template>',
      'D.svelte':
        '<script>\nexport let «label|caption»;\n</script>\n<D «label|caption»="a" />{«label|caption»}',
    };
    const renames = { label: 'caption', itemCount: 'numberOfItems' };
    expectEdits(files, renames);

    // The same with the frameworks' compilers.
    const side = (kept: string) =>
      Object.entries(files).map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/g, kept)]);
    const project = new Project({ ...MANIFEST, ...Object.fromEntries(side('$1')) });
    fs.symlinkSync(join(__dirname, '../../../node_modules'), project.path('node_modules'));
    const result = renameInRepository(renames, { cwd: project.root });
    expect(result.diagnostics.map(({ code }) => code)).not.toContain('unparsed-file');
    expect(Object.fromEntries(result.files.map(({ file, code }) => [file, code]))).toEqual(
      Object.fromEntries(side('$2')),
    );
  });
});
