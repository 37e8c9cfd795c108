// Source: https://github.com/vercel/vercel/blob/16f3c656e3/packages/static-config/src/index.ts
import type { Convention } from '../definition';
import { HTTP_METHODS, words } from './shared';

export const vercel: Convention = {
  title: 'Vercel',
  rules: [
    {
      files: ['/api/**'],
      exports: [...HTTP_METHODS, ...words('fetch config runtime maxDuration regions preferredRegion')],
    },
    { files: ['/middleware'], exports: ['config'] },
  ],
};
