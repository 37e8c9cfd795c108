import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

export const fresh: Convention = {
  title: 'Fresh',
  packages: ['fresh', '$fresh', '@fresh/*'],
  rules: [{ files: ['routes/**'], exports: words('handler handlers config css') }],
};
