import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

export const mocha: Convention = {
  title: 'Mocha',
  rules: [{ exports: words('mochaHooks mochaGlobalSetup mochaGlobalTeardown'), aliasable: true }],
};
