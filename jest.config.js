// Tests import the built packages by name, as users do, so only the tests themselves are compiled here.
const suite = (displayName, ending, ...leftOut) => ({
  displayName,
  testMatch: [`<rootDir>/test/**/*${ending}`, `<rootDir>/packages/*/test/**/*${ending}`],
  testPathIgnorePatterns: ['/node_modules/', '/fixtures/', ...leftOut],
  modulePathIgnorePatterns: ['/fixtures/'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
});

module.exports = {
  // `npm test` runs the first, and `npm run test:slow` the second.
  projects: [suite('fast', '.test.ts', '\\.slow\\.test\\.ts$'), suite('slow', '.slow.test.ts')],
  // Jest would leave one core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  testTimeout: 300_000,
};
