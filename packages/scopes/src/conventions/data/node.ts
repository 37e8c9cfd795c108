// Source: https://github.com/nodejs/cjs-module-lexer/blob/e62ac735f7/README.md
import type { Convention } from '../definition';
import { words } from './shared';

export const node: Convention = {
  title: 'Node.js',
  rules: [
    {
      names: words('exports module require Object __exportStar __export _interopRequireWildcard'),
      only: 'commonjs',
      usedAs:
        words(`exports.* Object.defineProperty(exports) module.exports require() Object.defineProperty Object.keys
   __exportStar() __export() _interopRequireWildcard()`),
      because: "Node.js finds a CommonJS module's exports by this name, in its text",
    },
    // Of `node:test` and `bun:test`.
    { loaders: [/^mock\.module$/], argument: 'module' },
  ],
};
