// Source: https://github.com/withastro/astro/blob/99d3d3dbbf/packages/astro/src/runtime/server/endpoint.ts
// Source: https://github.com/withastro/astro/blob/99d3d3dbbf/packages/astro/src/core/routing/prerender.ts
// Source: https://github.com/withastro/astro/blob/99d3d3dbbf/packages/astro/src/content/utils.ts
import type { Convention } from '../definition';
import { HTTP_METHODS, words } from './shared';

export const astro: Convention = {
  title: 'Astro',
  packages: ['astro'],
  rules: [
    { files: ['pages/**'], exports: [...HTTP_METHODS, ...words('ALL getStaticPaths prerender partial')] },
    // Before version 3, the handlers were in lower case.
    { files: ['pages/**'], needs: 'package', exports: words('get post put patch del all head options') },
    { files: ['middleware', 'middleware/index'], exports: ['onRequest'] },
    { files: ['{content,live}.config', 'content/config'], exports: ['collections'] },
    { files: ['src/actions', 'src/actions/index'], exports: ['server'] },
  ],
};
