// Source: https://github.com/wakujs/waku/blob/74e0b9dafe/packages/waku/src/router/fs-router.ts
import type { Convention } from '../definition';
import { HTTP_METHODS } from './shared';

export const waku: Convention = {
  title: 'Waku',
  packages: ['waku'],
  rules: [
    {
      files: ['pages/**'],
      needs: 'package',
      exports: [...HTTP_METHODS, 'CONNECT', 'TRACE', 'getConfig'],
      aliasable: true,
    },
  ],
};
