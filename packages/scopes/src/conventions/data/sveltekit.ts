// Source: https://github.com/sveltejs/kit/blob/aa810a0414/packages/kit/src/utils/exports.js
// Source: https://github.com/sveltejs/kit/blob/aa810a0414/packages/kit/src/exports/vite/index.js
import type { Convention } from '../definition';
import { HTTP_METHODS, words } from './shared';

const ROUTES = ['+{page,layout}{,.server}', '+server'];
const REMOTE = 'SvelteKit makes the address of a remote function from its name';

export const sveltekit: Convention = {
  title: 'SvelteKit',
  packages: ['@sveltejs/kit', '$app', '$env'],
  rules: [
    {
      files: ROUTES,
      exports: [
        ...HTTP_METHODS,
        ...words('load actions entries prerender csr ssr trailingSlash config fallback snapshot'),
      ],
    },
    {
      files: ROUTES,
      exports: ['_*'],
      aliasable: true,
      because: "SvelteKit allows a route's other exports only if their names start with '_'",
    },
    { files: ['src/env', 'src/env/index'], needs: 'package', exports: ['variables'] },
    {
      files: ['hooks{,.server,.client}', 'hooks{,.server,.client}/index'],
      exports: words('handle handleError handleFetch handleValidationError init reroute transport'),
    },
    { files: ['params/*', 'src/params'], exports: ['match', 'params'] },
    { files: ['*.remote{,.*}'], exports: ['*'], because: REMOTE },
    { files: ['remote{,.*}'], needs: 'package', exports: ['*'], because: REMOTE },
  ],
};
