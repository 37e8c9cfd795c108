import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { folderWith, output, rename } from './support';

const SHOP = `class Cart { itemCount = 2; }\nconsole.log(new Cart().itemCount, JSON.stringify({ sentKey: 1 }));\nexport {};\n`;
const MEMBERS = 'src --target python --style idiomatic --members rename';

function alphaname(cwd: string, flags: string) {
  const command = [join(__dirname, '../../cli/bin/alphaname.js'), ...flags.split(' ')];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
}

const read = (cwd: string, path: string): string => readFileSync(join(cwd, path), 'utf8');

test('--check and SARIF show members, and the diff makes the check pass', () => {
  const cwd = folderWith({ 'src/main.ts': SHOP });
  const { status, stdout } = alphaname(cwd, `${MEMBERS} --check --format sarif`);
  expect(status).toBe(1);
  const result = (name: string, startLine: number) => ({
    message: { text: expect.stringContaining(name) },
    locations: [{ physicalLocation: { region: { startLine } } }],
  });
  expect(JSON.parse(stdout).runs[0].results).toMatchObject([result('item_count', 1), result('sentKey', 2)]);

  spawnSync('git', ['apply'], { cwd, input: alphaname(cwd, MEMBERS).stdout });
  expect(read(cwd, 'src/main.ts')).toBe(SHOP.replaceAll('itemCount', 'item_count'));
  expect(alphaname(cwd, `${MEMBERS} --check`).status).toBe(0);
});

test("it needs no tsconfig, and never loads the project's TypeScript", () => {
  const cwd = folderWith({
    'src/main.ts': SHOP,
    'node_modules/typescript/package.json': '{ "name": "typescript", "version": "7.0.0" }',
    'node_modules/typescript/index.js': "throw new Error('version 7 has no checker to call');",
  });
  rmSync(join(cwd, 'tsconfig.json'));
  expect(alphaname(cwd, `${MEMBERS} --write`).status).toBe(0);
  expect(read(cwd, 'src/main.ts')).toBe(SHOP.replaceAll('itemCount', 'item_count'));
});

test('the Babel plugin refuses the option, and says what to use', () => {
  const plugins = [[require.resolve('../../babel-plugin'), { target: 'python', members: 'rename' }]];
  expect(() => transformSync('', { configFile: false, plugins })).toThrow('use the command or renameProject');
});

test('the example does what its README says, and prints the same', () => {
  const cwd = join(__dirname, '../../../examples/members');
  const files = Object.fromEntries(
    readdirSync(join(cwd, 'src')).map((name) => [`src/${name}`, read(cwd, `src/${name}`)]),
  );
  const { code, reports } = rename(files);
  const words = Object.values(code).join().match(/#?\w+/g);
  expect(words).toEqual(
    expect.arrayContaining(['get_weight', '#call_count', 'from_', 'lambda_', 'totalCalls']),
  );
  expect(reports).toEqual([expect.stringMatching(/^pinned-member.*totalCalls/)]);
  expect(output(files, 'src/main.ts', cwd)).toContain('totalCalls');
  expect(output(code, 'src/main.ts', cwd)).toBe(output(files, 'src/main.ts', cwd));
});
