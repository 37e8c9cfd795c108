// Source: https://github.com/mochajs/mocha/blob/e6b9ee7734/lib/plugin-loader.js
import type { Convention } from '../definition';
import { words } from './shared';

export const mocha: Convention = {
  title: 'Mocha',
  rules: [{ exports: words('mochaHooks mochaGlobalSetup mochaGlobalTeardown'), aliasable: true }],
};
