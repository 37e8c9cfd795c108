import type { Convention } from '../definition';

export const webpack: Convention = {
  title: 'webpack',
  rules: [{ loaders: [/^(require\.context|import\.meta\.webpackContext)$/], argument: 'folder' }],
};
