// Source: https://github.com/solidjs/solid-start/blob/e0edaa1778/packages/start/src/config/fs-router.ts
import type { Convention } from '../definition';
import { HTTP_METHODS } from './shared';

export const solidStart: Convention = {
  title: 'SolidStart',
  packages: ['@solidjs/start', 'solid-start'],
  rules: [
    { files: ['routes/**'], exports: [...HTTP_METHODS, 'route', 'routeData'] },
    { names: [/^(server|createServer\w+)\$$/] },
  ],
};
