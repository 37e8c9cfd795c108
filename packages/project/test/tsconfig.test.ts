// TypeScript is the oracle for which config a file has, what that says, and where the output goes.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { Tsconfigs } from '../src/repository/tsconfig';
import { type Files, folderWith, rename } from './support';

const json = JSON.stringify;
const modules = (...names: string[]): Files => Object.fromEntries(names.map((name) => [name, 'export {};']));

function parsedByTypeScript(path: string): ts.ParsedCommandLine {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host)!;
}

/** The language service of editors. */
function chosenByTypeScript(path: string): string {
  const watcher = () => ({ close() {} });
  const service = new ts.server.ProjectService({
    host: {
      ...ts.sys,
      watchFile: watcher,
      watchDirectory: watcher,
      setTimeout() {},
      clearTimeout() {},
      setImmediate() {},
      clearImmediate() {},
    },
    logger: new Proxy({}, { get: () => () => false }) as ts.server.Logger,
    cancellationToken: ts.server.nullCancellationToken,
    useSingleInferredProject: false,
    useInferredProjectPerProjectRoot: false,
    session: undefined,
  });
  service.openClientFile(path);
  return service.getDefaultProjectForFile(ts.server.toNormalizedPath(path), true)!.getProjectName();
}

test('a file has the config that the language service gives it', () => {
  const config = (fields: object, options = {}): string =>
    json({ compilerOptions: { noLib: true, types: [], composite: true, ...options }, ...fields });
  const refer = (...paths: string[]): object => ({ references: paths.map((path) => ({ path })) });
  const sources = modules(
    ...['src/a.ts', 'src/a.spec.ts', 'vite.config.ts', 'tools/a.ts', 'lib/in/a.ts', 'lib/out.ts'],
    ...['web/a.js', 'web/b.ts', 'both/a.ts', 'both/b.ts'],
  );
  const root = folderWith({
    ...sources,
    'tsconfig.json': config({
      files: [],
      ...refer('./tsconfig.app.json', 'configs', './tsconfig.spec.json'),
    }),
    'tsconfig.app.json': config({ include: ['src', 'lib/*.ts'], exclude: ['**/*.spec.ts'] }),
    'tsconfig.spec.json': config({ include: ['src/**/*'] }),
    'configs/tsconfig.json': config({ files: ['../vite.config.ts'], ...refer('./tools.json', '..') }),
    'configs/tools.json': config({ extends: './deep/base' }),
    'configs/deep/base.json': json({ include: ['../../tools'] }),
    'lib/tsconfig.json': config({ include: ['in'] }),
    'web/tsconfig.json': config({}),
    'web/jsconfig.json': config({}),
    'both/tsconfig.json': config(refer('./between.json')),
    'both/between.json': config({ files: [], ...refer('./tsconfig.a.json') }),
    'both/tsconfig.a.json': config({ files: ['a.ts'] }),
  });
  const tsconfigs = new Tsconfigs();
  const choices = (choose: (path: string) => string): string[] =>
    Object.keys(sources).map((name) => `${name} ${relative(root, choose(join(root, name)))}`);
  expect(choices((path) => tsconfigs.of(path)!.path)).toEqual(choices(chosenByTypeScript));
});

test('generated patterns include the files that TypeScript lists', () => {
  const places = ['', 'src/', 'src/deep/', 'src/.hidden/', 'a.b/', '(x)/', 'bower_components/', 'out/'];
  const files = modules(
    ...places.flatMap((place) =>
      ['a.ts', 'ab.test.tsx', '.c.ts', 'd.js', 'e.min.js'].map((name) => place + name),
    ),
  );
  const root = folderWith(files);
  const step = fc.constantFrom(
    '.',
    'src',
    'src',
    '**',
    '**',
    '*',
    '.hidden',
    'a.b',
    '(x)',
    '?.ts',
    '*.test.*',
    '*.js',
    'a*',
    '.*',
  );
  const spec = fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('/'));
  const specs = fc.array(spec, { maxLength: 3 });
  const config = fc.record(
    {
      include: specs,
      exclude: specs,
      files: fc.constant(['src/.c.ts']),
      compilerOptions: fc.record({ allowJs: fc.boolean(), outDir: fc.constant('out') }, { requiredKeys: [] }),
    },
    { requiredKeys: [] },
  );
  const path = join(root, 'tsconfig.json');
  const paths = Object.keys(files).map((name) => join(root, name));
  fc.assert(
    fc.property(config, (fields) => {
      writeFileSync(path, json(fields));
      const { includes } = new Tsconfigs().in(root)[0]!;
      expect(paths.filter(includes).sort()).toEqual(parsedByTypeScript(path).fileNames.sort());
    }),
    { numRuns: Number(process.env.RUNS ?? 100), seed: 1 },
  );
});

test('options come through every kind of extends', () => {
  const options = (compilerOptions: object, fields = {}): string => json({ compilerOptions, ...fields });
  const root = folderWith({
    'app/tsconfig.json': `// Ours.\n{ "extends": ["../base", "plain", "mapped/web", "field", "plain/more"], "compilerOptions": { "reactNamespace": null, }, }`,
    'base.json': options({
      rootDir: 'app/src',
      jsxFactory: 'first',
      reactNamespace: 'R',
      rootDirs: ['.', 'gen'],
    }),
    'node_modules/plain/tsconfig.json': options({ jsxFactory: 'second', outDir: '${configDir}/dist' }),
    'node_modules/plain/more.json': options({ moduleSuffixes: ['.ios', ''] }),
    'node_modules/mapped/package.json': json({ exports: { './web': { require: './w.json' } } }),
    'node_modules/mapped/w.json': options({ declarationDir: 'types' }),
    'node_modules/field/package.json': json({ main: 'index.js', tsconfig: 'f.json' }),
    'node_modules/field/index.js': '',
    'node_modules/field/f.json': options({ jsxImportSource: 'preact' }, { extends: '../../base.json' }),
  });
  const ours = new Tsconfigs().of(join(root, 'app/src/a.ts'))!;
  expect(ours.problems).toEqual([]);
  expect(ours.options).toEqual({ ...parsedByTypeScript(ours.path).options, configFilePath: undefined });
});

test.each<[string, object]>([
  ['rootDir', { rootDir: 'src', outDir: 'dist/esm', declarationDir: 'types' }],
  ['the default rootDir', { outDir: 'dist' }],
  ['preserved JSX', { rootDir: 'src', outDir: 'dist', jsx: 'preserve' }],
])('each output leads back to its source, with %s', (_, options) => {
  const root = folderWith({
    ...modules('src/a.ts', 'src/deep/b.tsx', 'src/c.mts', 'src/d.cts', 'src/e.js', 'src/f.g.ts'),
    'tsconfig.json': json({ compilerOptions: { noEmit: true } }),
    'tsconfig.build.json': json({
      compilerOptions: { declaration: true, allowJs: true, ...options },
      include: ['src'],
    }),
  });
  const parsed = parsedByTypeScript(join(root, 'tsconfig.build.json'));
  expect(parsed.fileNames).toHaveLength(6);
  for (const source of parsed.fileNames)
    for (const output of ts.getOutputFileNames(parsed, source, false))
      expect([output, ...new Tsconfigs().sourcesOf(output, root)]).toEqual([output, source]);
});

test('before TypeScript 6, the output mirrors the deepest folder that holds every input', () => {
  const config = json({ compilerOptions: { outDir: 'dist' }, exclude: ['test'] });
  const root = folderWith({ ...modules('src/lib/a.ts', 'types.d.ts', 'test/a.ts'), 'tsconfig.json': config });
  expect(new Tsconfigs().sourcesOf(join(root, 'dist/a.js'), root)).toEqual([join(root, 'src/lib/a.ts')]);
});

describe('a config that cannot be read whole', () => {
  const paths = '"compilerOptions": { "paths": { "known": ["./x/a.ts"] } }';
  const files = {
    'x/a.ts': 'export const lambda = 1;',
    'x/b.ts': 'export const def = 1, pass = 2;',
    'main.ts': "import { lambda } from 'known'; import { def } from 'unknown';",
  };

  test.each([
    [`{ ${paths}\n  "include": ["."] }`, 'does not parse: comma expected', 2],
    [`{ ${paths},\n  "extends": "@corp/base" }`, "'@corp/base', which is not installed", 2],
    [`{ ${paths}, "extends": "./gone" }`, "'./gone', which does not exist", 1],
    [`{ ${paths}, "extends": "./tsconfig.json" }`, 'which extends it in turn', 1],
    [`{ ${paths}, "references": [{ "path": "gone" }] }`, 'gone/tsconfig.json, which does not exist', 1],
  ])('is reported once, and what can be read counts: %s', (config, message, line) => {
    const { code, diagnostics } = rename({ ...files, 'tsconfig.json': config });
    expect(diagnostics.filter(({ code }) => code === 'unreadable-config')).toMatchObject([
      { message: expect.stringContaining(message), location: { file: 'tsconfig.json', line } },
    ]);
    expect(code['main.ts']).toBe("import { lambda_ } from 'known'; import { def as def_ } from 'unknown';");
    expect(code['x/b.ts']).toContain('def_ as def, pass_');
  });

  test('keeps what may be the JSX factory, and is not reported where nothing depends on it', () => {
    const config = { 'tsconfig.json': json({ extends: '@corp/base' }) };
    const text = "import { makeNode, someText } from './x';\nexport default <a>{someText}</a>;";
    const options = { exports: 'preserve', style: 'idiomatic' } as const;
    const { code, reports } = rename({ ...config, 'a.tsx': text }, options);
    expect(code['a.tsx']).toContain('{ makeNode, someText as some_text }');
    expect(reports).toContainEqual(expect.stringMatching(/^unreadable-config/));
    expect(rename({ ...config, 'a.js': 'let def;' }, options).reports).toEqual([]);
  });
});

test('a config in UTF-16 gives each file its own JSX factory', () => {
  const text = 'function makeA() {} function makeB() {} export default <a />;';
  const config = (jsxFactory: string, name: string): string =>
    json({ compilerOptions: { jsxFactory }, files: [name] });
  const solution = `\ufeff${json({ files: [], references: [{ path: 'a.json' }, { path: 'b.json' }] })}`;
  const { code } = rename(
    { 'a.tsx': text, 'b.tsx': text, 'a.json': config('makeA', 'a.tsx'), 'b.json': config('makeB', 'b.tsx') },
    {
      style: 'idiomatic',
      prepare: (folder) => writeFileSync(join(folder, 'tsconfig.json'), solution, 'utf16le'),
    },
  );
  expect(code).toEqual({
    'a.tsx': text.replace('makeB', 'make_b'),
    'b.tsx': text.replace('makeA', 'make_a'),
  });
});
