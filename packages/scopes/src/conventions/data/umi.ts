import type { Convention } from '../definition';

export const umi: Convention = {
  title: 'Umi',
  packages: ['umi', '@umijs/max'],
  // Any plugin can add a key to this file's settings.
  rules: [{ files: ['src/app'], needs: 'package', exports: ['*'] }],
};
