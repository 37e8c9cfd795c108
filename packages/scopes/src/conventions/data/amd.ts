// Source: https://github.com/requirejs/requirejs/blob/7faea6492e/require.js
import type { Convention } from '../definition';
import { words } from './shared';

const SCANNED = "an AMD loader finds a module's dependencies by this name, in the text of its factory";

export const amd: Convention = {
  title: 'AMD',
  packages: ['requirejs'],
  identifiers: ['define', 'requirejs'],
  rules: [
    {
      names: words('require exports module define'),
      only: 'commonjs',
      usedAs: ['require()', 'exports.*', 'module.*', 'define.amd'],
      because: SCANNED,
    },
    // The loader reads a file as a script even if its package says `"type": "module"`.
    { names: ['require'], only: 'parameters', usedAs: ['require()'], because: SCANNED },
  ],
};
