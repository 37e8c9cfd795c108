import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';
import { HTTP_METHODS } from './http-methods';

export const vercel: Convention = {
  title: 'Vercel',
  rules: [
    {
      files: ['/api/**'],
      exports: [...HTTP_METHODS, ...words('config runtime maxDuration regions preferredRegion')],
    },
    { files: ['/middleware'], exports: ['config'] },
  ],
};
