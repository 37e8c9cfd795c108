import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BABEL_HOME } from '../../../test/support/babel';
import { temporaryFolder, writeFiles } from '../../../test/support/files';

const folder = temporaryFolder();
const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

test('@babel/cli loads the plugin from a config, and renames modules that still work together', () => {
  writeFiles(folder, {
    'babel.config.json': JSON.stringify({
      plugins: [[require.resolve('@alphaname/babel-plugin'), { target: 'python' }]],
    }),
    'package.json': '{ "type": "module" }',
    'src/count.js': 'export let len = 0; export function def(from) { len += from; return { from }; }',
    'src/main.js': "import { def, len } from './count.js'; console.log(def(2), len);",
  });
  node(join(BABEL_HOME, 'node_modules/.bin/babel'), 'src', '--out-dir', 'out', '--source-maps');

  expect(node('out/main.js')).toBe('{ from: 2 } 2\n');
  expect(readFileSync(join(folder, 'out/main.js'), 'utf8')).toContain('def_(2), len_');
  expect(JSON.parse(readFileSync(join(folder, 'out/count.js.map'), 'utf8')).names).toEqual([
    'len',
    'def',
    'from',
  ]);
});
