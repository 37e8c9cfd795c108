// Source: https://github.com/umijs/umi/blob/a4a2b588e2/packages/umi/src/client/plugin.ts
import type { Convention } from '../definition';

export const umi: Convention = {
  title: 'Umi',
  packages: ['umi', '@umijs/max'],
  // Any plugin can add a key to this file's settings.
  rules: [{ files: ['src/app'], needs: 'package', exports: ['*'] }],
};
