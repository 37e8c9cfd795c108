// Source: https://github.com/webpack/webpack.js.org/blob/9c0ce6f5e9/src/content/api/module-methods.mdx
import type { Convention } from '../definition';

export const webpack: Convention = {
  title: 'webpack',
  rules: [{ loaders: [/^(require\.context|import\.meta\.webpackContext)$/], argument: 'folder' }],
};
