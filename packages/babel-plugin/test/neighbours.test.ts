import type { PluginItem, PluginObj, TransformOptions } from '@babel/core';
import alphaname from '@alphaname/babel-plugin';
import { babel, official, renameWithBabel, transform } from '../../../test/support/babel';
import { PYTHON, REQUESTS } from '../../../test/support/routes';
import { runCommonJs } from '../../../test/support/run';
import { FIXTURES } from './programs';

const commonJs = official('plugin-transform-modules-commonjs');
const decorators = official('plugin-proposal-decorators', { version: '2023-11' });
const es5 = official('preset-env', { targets: 'ie 11', modules: 'commonjs' });
const react = official('preset-react', { runtime: 'classic', development: false });

function languagePresets(filename: string): PluginItem[] {
  if (filename.endsWith('.flow.js')) return [official('preset-flow')];
  return [react, official('preset-typescript', { onlyRemoveTypeImports: false })];
}

/** Reads bindings and makes uids: it counts the calls of each function that is declared and used. */
function countCalls(): PluginObj {
  const { statement } = babel.template;
  return {
    visitor: {
      Program(program) {
        const counts = program.scope.generateUid('v');
        program.traverse({
          FunctionDeclaration({ node, parentPath }) {
            const binding = parentPath.scope.getBinding(node.id!.name)!;
            if (binding.referenced) node.body.body.unshift(statement.ast(`${counts}++;`));
          },
        });
        const [declaration] = program.unshiftContainer('body', statement.ast(`var ${counts} = 0;`));
        program.scope.registerDeclaration(declaration);
        program.pushContainer('body', statement.ast(`console.log('calls', ${counts});`));
      },
    },
  };
}

/** What a module prints, and what a consumer sees of it. */
function behaviour(text: string, filename: string, config: TransformOptions): unknown {
  const { printed, exports } = runCommonJs(transform(text, filename, config).code);
  expect(printed).not.toEqual([]);
  return {
    printed,
    exports: Object.keys(exports)
      .sort()
      .map((key) => [key, typeof exports[key], JSON.stringify(exports[key])]),
  };
}

describe.each(FIXTURES)('%s', (filename, text) => {
  const presets = languagePresets(filename);
  const sourceType = filename.endsWith('.cjs') ? 'script' : 'module';
  const setups: [string, (own: PluginItem[]) => TransformOptions][] = [
    ['the CommonJS transform', (own) => ({ presets, plugins: [decorators, commonJs, ...own] })],
    ['preset-env', (own) => ({ presets: [es5, ...presets], plugins: [...own, decorators] })],
    ['a plugin before', (own) => ({ presets, plugins: [countCalls, ...own, decorators, commonJs] })],
    ['a plugin after', (own) => ({ presets, plugins: [...own, countCalls, decorators, commonJs] })],
  ];

  describe.each(setups)('with %s', (_, setup) => {
    test.each([...REQUESTS, ['to a name like a uid', { rename: () => '_v' }] as const])(
      'does the same, renamed %s',
      (_, options) => {
        const renamed = behaviour(text, filename, { sourceType, ...setup([[alphaname, options]]) });
        expect(renamed).toEqual(behaviour(text, filename, { sourceType, ...setup([]) }));
      },
    );
  });
});

describe('a JSX factory that another plugin is told of', () => {
  const text = `const print = (type, props, child) => type + '(' + child + ')', list = 'group', id = 1;
    console.log(<><b>{id}</b></>);`;
  const pragmas = official('preset-react', {
    runtime: 'classic',
    development: false,
    pragma: 'print',
    pragmaFrag: 'list',
  });

  test.each([false, true])('keeps its name (passPerPreset: %s)', (passPerPreset) => {
    const config = { presets: [pragmas], passPerPreset } as TransformOptions;
    const { code, metadata } = renameWithBabel(text, 'a.jsx', PYTHON, config);
    expect(runCommonJs(code).printed).toEqual(['group(b(1))']);
    expect(metadata.alphaname.renames.map(({ from }) => from)).toEqual(['type', 'id']);
    expect(metadata.alphaname.diagnostics.map(({ code }) => code)).toEqual([
      'pinned-binding',
      'pinned-binding',
    ]);
  });

  test('stays imported under the TypeScript preset', () => {
    const presets = [official('preset-typescript', { jsxPragma: 'print', onlyRemoveTypeImports: false })];
    const { code } = renameWithBabel(`import { print } from 'x'; <b />;`, 'a.tsx', PYTHON, { presets });
    expect(code).toContain(`import { print } from 'x'`);
  });
});

describe('in a pass of its own', () => {
  test.each(FIXTURES)('%s does the same', (filename, text) => {
    const sourceType = filename.endsWith('.cjs') ? 'script' : 'module';
    const first = { presets: [es5, ...languagePresets(filename)], plugins: [decorators] };
    const second = { plugins: [[alphaname, { rename: () => 'v' }]] };
    const config = { sourceType, passPerPreset: true, presets: [() => first, second] } as TransformOptions;
    expect(behaviour(text, filename, config)).toEqual(behaviour(text, filename, { sourceType, ...first }));
    expect(transform(text, filename, config).code).not.toMatch(/function _/);
  });
});
