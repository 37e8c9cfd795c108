import { join } from 'node:path';
import { renameProject } from 'alphaname';
import ts from 'typescript';
import { codeOf, compile, type Files, folderWith, rename, run, writeFiles } from './support';

const json = JSON.stringify;
const TYPES = 'export declare namespace JSX { interface IntrinsicElements { a: {} } }';
const CLASSIC = `export const createElement = (tag: unknown, ..._: unknown[]) => tag, Fragment = 'fragment';
  export const otherName = 1;`;
const RUNTIME = `export const jsx = (tag: unknown) => tag, jsxs = jsx, jsxDEV = jsx, Fragment = 'fragment';
  export const otherName = 1; ${TYPES}`;
const APP = 'console.log(<a />, <><a /><a /></>); export {};';
const OPTIONS = { target: 'python', style: 'idiomatic', exports: 'rename' } as const;

/** Compiles and runs `app.tsx` before and after. Gives the new code. */
function renameCompiled(files: Files, compilerOptions: object): Files {
  const cwd = folderWith({ 'package.json': '{}', 'tsconfig.json': json({ compilerOptions }), ...files });
  const roots = Object.keys(files).filter((name) => /\.tsx?$/.test(name));
  const observe = (): string => {
    const outDir = folderWith({ 'package.json': files['package.json'] ?? '{}' });
    const { options } = ts.convertCompilerOptionsFromJson(
      { module: 'commonjs', lib: ['es5'], ...compilerOptions },
      cwd,
    );
    compile(
      roots.map((name) => join(cwd, name)),
      { ...options, outDir },
    ).emit();
    return run(outDir, 'app.js');
  };
  const before = observe();
  expect(before).toMatch(/^a fragment/);
  const result = renameProject(roots, { ...OPTIONS, cwd });
  writeFiles(cwd, codeOf(result));
  expect(observe()).toBe(before);
  expect(result.diagnostics.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/export.*JSX is compiled/),
  );
  return codeOf(result);
}

test.each<[string, object]>([
  ["import * as React from './r';", {}],
  ["import { React } from './index';", {}],
  ["import * as all from './r'; const React = all;", {}],
  ["/** @jsx R.createElement */\n/** @jsxFrag R.Fragment */\nimport * as R from './r';", {}],
  ["import * as R from './r';", { reactNamespace: 'R' }],
  [
    "import * as ui from './index';",
    { jsxFactory: 'ui.React.createElement', jsxFragmentFactory: 'ui.React.Fragment' },
  ],
])('a factory in a namespace keeps its name: %s %j', (head, options) => {
  const files = { 'r.ts': CLASSIC, 'index.ts': "export * as React from './r';", 'app.tsx': `${head} ${APP}` };
  expect(renameCompiled(files, { jsx: 'react', ...options })['r.ts']).toContain('other_name = 1');
});

test.each(['react-jsx', 'react-jsxdev'])("the project's own runtime keeps its names under %s", (jsx) => {
  const exports = { '.': './main.js', './jsx-runtime': './rt.js', './jsx-dev-runtime': './rt.js' };
  const files = {
    'package.json': json({ name: 'own', exports }),
    'rt.ts': RUNTIME,
    'main.ts': CLASSIC,
    'app.tsx': `${APP} console.log(<a {...Object()} key="k" />);`,
  };
  const code = renameCompiled(files, { jsx, jsxImportSource: 'own' });
  expect(code['rt.ts']).toContain('other_name = 1');
});

const tsconfig = (options: object): Files => ({ 'tsconfig.json': json({ compilerOptions: options }) });
const paths = { 'own/jsx-dev-runtime': ['./rt.ts'] };

test.each<[string, Files]>([
  ['a pragma', { 'app.tsx': `/** @jsxImportSource own */ ${APP}`, ...tsconfig({ paths }) }],
  ['tsconfig.json', { 'app.tsx': APP, ...tsconfig({ paths, jsxImportSource: 'own' }) }],
  ['its name', { 'lib/jsx-dev-runtime.ts': "export * from '../rt';" }],
  ['its package', { 'package.json': json({ name: 'own', exports: { './jsx-dev-runtime': './rt.ts' } }) }],
])('a runtime is known by %s', (_, files) => {
  const { code, reports } = rename({ 'rt.ts': RUNTIME, ...files }, OPTIONS);
  expect(code['rt.ts']).toContain('jsx_dev as jsxDEV');
  expect(reports).toContainEqual(expect.stringMatching(/'jsxDEV' cannot be renamed.*JSX is compiled/));
});

test.each([
  `import React from 'react'; import * as other from './r'; other.createElement(); ${APP}`,
  "import * as React from './r'; React.createElement();",
  `/** @jsx createElement */ import { createElement } from './r'; ${APP}`,
])('what JSX does not read from a namespace is renamed: %s', (app) => {
  const { code } = rename({ 'r.ts': CLASSIC, 'rt.ts': RUNTIME, 'app.tsx': app }, OPTIONS);
  expect(code['r.ts']).toContain('export const create_element');
  expect(code['rt.ts']).not.toContain('jsxDEV');
});
