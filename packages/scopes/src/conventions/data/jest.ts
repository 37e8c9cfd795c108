// Source: https://github.com/jestjs/jest/blob/52db46e504/packages/babel-plugin-jest-hoist/src/index.ts
// Source: https://github.com/jestjs/jest/blob/52db46e504/docs/CodeTransformation.md
import type { Convention } from '../definition';
import { words } from './shared';

const MOCK = /^mock/i;
const COUNTER = /^(__)?cov/;

export const jest: Convention = {
  title: 'Jest',
  packages: ['jest', '@jest/*'],
  identifiers: ['jest'],
  rules: [
    { needs: 'nothing', loaders: [/^jest\.(\w*[mM]ock\w*|\w+Actual)$/], argument: 'module' },
    {
      files: ['__mocks__/**'],
      needs: 'nothing',
      exports: ['*'],
      aliasable: true,
      because: 'its module stands in for another in tests',
    },
    {
      names: [MOCK],
      usedIn: ['jest.mock'],
      pattern: MOCK,
      because: "the factory of 'jest.mock' may use only variables whose names start with 'mock'",
    },
    // The exception for Istanbul's counters also lets a `coverImage` through.
    { names: [COUNTER], usedIn: ['jest.mock'], pattern: COUNTER },
    {
      names: words('jest expect require exports module __filename __dirname process console Buffer URL'),
      usedIn: ['jest.mock'],
      because: "the factory of 'jest.mock' may use it only by this name",
    },
    // Of the modules that a config names: transformers, and resolvers of snapshots.
    {
      exports:
        words(`createTransformer getCacheKey getCacheKeyAsync process processAsync canInstrument resolveSnapshotPath
   resolveTestPath testPathForConsistencyCheck`),
      aliasable: true,
    },
  ],
};
