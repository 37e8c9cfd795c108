import { spawnSync } from 'node:child_process';
import { temporaryFolder, writeFiles } from './support/files';

const folder = temporaryFolder();

// babel-jest moves `jest.mock` above the imports, and lets its factory use only variables named `mock...`.
const SUITE = `
import { jest, expect, test } from '@jest/globals';
import { len } from './len';
import { def } from './def';

const mockLen = () => 7;
const str = 'hoisted with the mock';
jest.mock('./len', () => {
  const dict = { len: () => mockLen(), str };
  return dict;
});

test('the mock is in place, and the code under test is renamed', () => {
  expect([len(), def(1)]).toEqual([7, { from: 8 }]);
  expect(def.name).not.toBe('def');
});`;

test.each([
  ["{ target: 'python', reports: { 'pinned-binding': 'error' } }"],
  ["{ target: 'python', style: 'idiomatic' }"],
  ["{ rename: () => 'v', keep: 'mock*' }"],
])('babel-jest runs a suite with mocks and coverage under %s', (options) => {
  const paths = ['@alphaname/babel-plugin', '@babel/preset-env', 'babel-jest'].map((name) =>
    JSON.stringify(require.resolve(name)),
  );
  writeFiles(folder, {
    'babel.config.js': `module.exports = { plugins: [[${paths[0]}, ${options}]], presets: [[${paths[1]}, { targets: { node: 'current' } }]] };`,
    'jest.config.js': `module.exports = { transform: { '\\\\.js$': ${paths[2]} }, coverageReporters: ['text'], collectCoverageFrom: ['{def,unused}.js'] };`,
    'unused.js': 'export const city = (user) => user.address?.city;',
    'len.js': 'export const len = () => 0;',
    'def.js': "import { len } from './len'; export function def(from) { from += len(); return { from }; }",
    'def.test.js': SUITE,
  });
  const jest = [
    require.resolve('jest/bin/jest'),
    '--coverage',
    '--no-cache',
    '--cacheDirectory=cache',
    '--no-color',
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, jest, { cwd: folder, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('1 passed') });
  expect(stdout).toMatch(/def\.js\s+\|\s+100/);
  expect(stdout).toMatch(/unused\.js\s+\|\s+0/);
});
