import type { Convention } from '../definition';
import { words } from './shared';

export const fresh: Convention = {
  title: 'Fresh',
  packages: ['fresh', '$fresh', '@fresh/*'],
  rules: [{ files: ['routes/**'], exports: words('handler handlers config css') }],
};
