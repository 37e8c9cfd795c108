// Source: https://github.com/denoland/fresh/blob/39b5f06f8a/packages/fresh/src/fs_routes.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const fresh: Convention = {
  title: 'Fresh',
  packages: ['fresh', '$fresh', '@fresh/*'],
  rules: [{ files: ['routes/**'], exports: words('handler handlers config css') }],
};
