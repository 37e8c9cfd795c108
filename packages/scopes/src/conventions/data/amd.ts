import type { Convention } from '../definition';
import { words } from './shared';

export const amd: Convention = {
  title: 'AMD',
  packages: ['requirejs'],
  identifiers: ['define', 'requirejs'],
  rules: [
    {
      names: words('require exports module define'),
      only: 'commonjs',
      usedAs: ['require()', 'exports.*', 'module.*', 'define.amd'],
      because: "an AMD loader finds a module's dependencies by this name, in the text of its factory",
    },
  ],
};
