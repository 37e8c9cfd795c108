import { transformSync } from '@babel/core';
import { type RenameOptions, renameProject, renameSource } from 'alphaname';
import { codeOf, type Files, folderWith, rename } from '../support';

const lexer = require('cjs-module-lexer') as {
  parse(text: string): { exports: string[]; reexports: string[] };
};

const IDIOMATIC = { target: 'python', style: 'idiomatic' } as const;

function byPlugin(text: string, filename: string, options: RenameOptions): string {
  const plugins = [[require.resolve('@alphaname/babel-plugin'), options]];
  return transformSync(text, {
    filename,
    configFile: false,
    plugins,
    parserOpts: { plugins: ['decorators'] },
  })!.code!;
}

describe.each([
  [
    'renameSource',
    (text: string, filename: string, options: RenameOptions) =>
      renameSource(text, { filename, ...options }).code,
  ],
  ['the plugin', byPlugin],
])('%s goes by what one file shows', (_, route) => {
  test.each([
    ['its path', 'src/app/report/route.js', 'export const maxDuration = 1;', 'export const maxDuration'],
    ['an import', 'a.js', 'import "typeorm"; @Entity() class Warning {}', 'class Warning {'],
    [
      'a require',
      'a.js',
      'const { Model } = require("sequelize"); class Warning extends Model {}',
      'class Warning e',
    ],
    ['a global', 'a.js', 'angular.module("a").run(function ($http, myCart) {});', '($http, myCart)'],
    [
      'a method',
      'a.js',
      'angular.x({ controller(myCart) {} }).service("a", class { constructor(myUser) {} });',
      /\(myCart\)[^]*\(myUser\)/,
    ],
    ['a font', 'a.js', 'import font from "next/font/local"; const myFont = font({});', 'const myFont'],
    ['a service', 'a.js', 'function sendReport() { GmailApp.send(); }', 'function sendReport'],
    [
      'a schema',
      'a.js',
      'import "@mikro-orm/core"; class Warning { constructor(logLevel) {} } new EntitySchema({ class: Warning });',
      /class Warning \{\s+constructor\(logLevel/,
    ],
    ['a hook alone', 'a.js', 'function useTheme() {}', 'useTheme'],
    ['a component that calls a hook', 'a.js', 'function Gate() { useTheme(); }', 'function Gate'],
  ])('%s', (_, filename, text, kept) => {
    const code = route(`${text} let someName;`, filename, IDIOMATIC);
    expect(code).toMatch(kept);
    expect(code).toContain('some_name');
    expect(route(text, filename, { ...IDIOMATIC, conventions: false })).not.toMatch(kept);
  });

  test("an import's alias is followed", () => {
    const text =
      'import { jest as other } from "@jest/globals"; let mockSend; other.mock("a", () => mockSend);';
    expect(route(text, 'a.js', { rename: { mockSend: 'send' } })).toContain('let mockSend');
    expect(route(text, 'a.js', { rename: { mockSend: 'mockPost' } })).toContain('let mockPost');
  });

  test('a flag is no hook', () => {
    expect(route('let useCache = true;', 'a.js', IDIOMATIC)).toContain('use_cache');
  });

  test("a class of the program's own is no service of Apps Script", () => {
    expect(route('class ContentService {} function sendReport() {}', 'a.js', IDIOMATIC)).toContain(
      'send_report',
    );
  });

  test('a path as common as utils/ is not enough', () => {
    expect(route('export const maxSize = 1;', 'utils/a.js', IDIOMATIC)).toContain('max_size');
  });
});

test('known dependencies overrule the path, and those of the workspace count', () => {
  const page = (root: object): string => {
    const files: Files = {
      'package.json': JSON.stringify(root),
      'web/package.json': '{ "name": "web" }',
      'web/app/package.json': '{ "type": "module" }',
      'web/app/page.js': 'export const maxDuration = 1;',
    };
    return (
      codeOf(renameProject('web', { cwd: folderWith(files), ...IDIOMATIC }))['web/app/page.js'] ??
      files['web/app/page.js']!
    );
  };
  const devDependencies = { next: '*' };
  expect(page({ workspaces: ['web'], devDependencies })).not.toContain('max_duration');
  expect(page({ workspaces: ['web'] })).toContain('max_duration');
  expect(page({ devDependencies })).toContain('max_duration');
});

test.each(['rename', 'internal'] as const)(
  'with exports: %s, a name stays even if a test imports it',
  (exports) => {
    const { code, reports } = rename(
      {
        'package.json': '{ "type": "module", "dependencies": { "next": "*" } }',
        'pages/a.js': 'export const getStaticProps = 1;\nexport const someHelper = 2;',
        'main.js':
          'import { getStaticProps, someHelper } from "./pages/a.js"; console.log(getStaticProps, someHelper);',
      },
      { ...IDIOMATIC, exports },
    );
    expect(code['pages/a.js']).toBe('export const getStaticProps = 1;\nexport const some_helper = 2;');
    expect(code['main.js']).toMatch(/\{ getStaticProps\b.*, some_helper \}/);
    expect(reports).toEqual([]);
  },
);

test('a style gives no export a name that the framework reads', () => {
  const { code } = rename(
    {
      'package.json': '{ "type": "module", "dependencies": { "@sveltejs/kit": "*" } }',
      '+page.js': 'export function Load() { function Actions() {} }\nexport function Helper() {}',
      'main.js': 'import { Load, Helper } from "./+page.js"; console.log(Load(), Helper());',
    },
    IDIOMATIC,
  );
  expect(code['+page.js']).toBe(
    'export function Load() { function actions() {} }\nexport function helper() {}',
  );
});

test('CommonJS exports stay too', () => {
  const { code } = rename(
    {
      'package.json': '{ "dependencies": { "gatsby": "*" } }',
      'gatsby-node.js': 'exports.createPages = require("./lib.js").makePages;',
      'lib.js': 'exports.makePages = () => {};',
    },
    IDIOMATIC,
  );
  expect(code['gatsby-node.js']).toBe('exports.createPages = require("./lib.js").make_pages;');
});

test('a demand lets through the names that meet it, and reports the others', () => {
  const text = 'import "react"; function useTheme() {}';
  expect(renameSource(text, { rename: { useTheme: 'useColors' } }).code).toContain('useColors()');
  expect(renameSource(text, { rename: { useTheme: 'theme' } })).toMatchObject({
    code: text,
    diagnostics: [
      { code: 'pinned-binding', message: expect.stringContaining('React knows a hook') as string },
    ],
  });
  expect(renameSource('function useTheme() {}', { rename: { useTheme: 'theme' } }).code).toContain('theme()');
});

test.each([
  'var __exportStar = () => {}; __exportStar(require("a"), exports);',
  'function __export(m) {} __export(require("a"));',
  '(function (exports) { exports.a = 1; })(exports);',
  '(function (exports) { exports["a"] = 1; })(exports);',
  '(function (exports, Object) { Object.defineProperty(exports, "a", { value: 1 }); })(exports, Object);',
  '(function (module, require) { module.exports = require("a"); })(module, require);',
  'const a = 1, b = 2; module.exports = { a, b };',
  `function _interopRequireWildcard(m) { return m; } var _a = _interopRequireWildcard(require("a"));
   Object.keys(_a).forEach(function (key) { if (key === "default" || key === "__esModule") return; exports[key] = _a[key]; });`,
])("Node's scan finds the same exports in %j", (text) => {
  const { code } = renameSource(text, { filename: 'a.cjs', rename: ({ name }) => `x${name}` });
  const found = lexer.parse(text);
  expect([...found.exports, ...found.reexports]).not.toEqual([]);
  expect(lexer.parse(code)).toEqual(found);
});

describe('the option', () => {
  test('adds a convention, written as JSON', () => {
    const conventions = {
      host: {
        rules: [
          { files: ['jobs/*'], exports: ['on*'] },
          { names: ['/^task/'], pattern: 'task*' },
        ],
      },
    };
    const { code, diagnostics } = renameSource('export const onStart = 1; let taskOne, a;', {
      filename: 'jobs/a.js',
      conventions,
      rename: { onStart: 'b', taskOne: 'one', a: 'c' },
    });
    expect(code).toBe('export const onStart = 1; let taskOne, c;');
    expect(diagnostics[0]!.message).toContain('host looks up this export by its name');
  });

  test('says that a built-in one holds', () => {
    const text = 'function Spinner() {}';
    expect(renameSource(text, IDIOMATIC).code).not.toBe(text);
    expect(renameSource(text, { ...IDIOMATIC, conventions: { react: true } }).code).toBe(text);
  });

  test.each([
    [['next'], 'options.conventions must be an object'],
    [{ nxt: false }, "Did you mean 'next'?"],
    [{ a: {} }, "options.conventions.a must have 'rules'"],
    [{ a: { rules: [{ export: [] }] } }, "Did you mean 'exports'?"],
    [{ a: { rules: [{ files: ['a'] }] } }, "rules[0] must have 'exports' or"],
    [{ a: { rules: [{ exports: 'a' }] } }, 'rules[0].exports must be an array'],
    [{ a: { rules: [{ exports: [], names: [] }] } }, 'Write a rule for each'],
    [{ a: { rules: [{ names: ['(['] }] } }, 'neither a name nor a valid pattern'],
    [{ a: { rules: [{ names: [], files: ['{a'] }] } }, 'braces do not match'],
  ])('rejects %j', (conventions, message) => {
    expect(() => renameSource('', { target: 'python', conventions } as RenameOptions)).toThrow(message);
  });
});
