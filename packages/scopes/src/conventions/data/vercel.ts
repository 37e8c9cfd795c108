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
