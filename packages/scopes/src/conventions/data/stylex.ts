// Source: https://github.com/facebook/stylex/blob/c19dc925b5/packages/@stylexjs/babel-plugin/src/visitors/stylex-define-consts.js
import type { Convention } from '../definition';

export const stylex: Convention = {
  title: 'StyleX',
  packages: ['@stylexjs/*'],
  rules: [
    {
      files: ['*.stylex{,.const}'],
      exports: ['*'],
      because: 'StyleX names its CSS variables after this export, and allows it no alias',
    },
  ],
};
