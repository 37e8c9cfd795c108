import type { Convention } from '../definition';
import { words } from './shared';

export const mocha: Convention = {
  title: 'Mocha',
  rules: [{ exports: words('mochaHooks mochaGlobalSetup mochaGlobalTeardown'), aliasable: true }],
};
