import type { Convention } from '../definition';
import { HTTP_METHODS, words } from './shared';

export const sveltekit: Convention = {
  title: 'SvelteKit',
  packages: ['@sveltejs/kit', '$app', '$env'],
  rules: [
    {
      files: ['+{page,layout}{,.server}', '+server'],
      exports: [
        ...HTTP_METHODS,
        ...words('load actions entries prerender csr ssr trailingSlash config fallback snapshot'),
      ],
    },
    {
      files: ['hooks{,.server,.client}', 'hooks{,.server,.client}/index'],
      exports: words('handle handleError handleFetch handleValidationError init reroute transport'),
    },
    { files: ['params/*', 'src/params'], exports: ['match', 'params'] },
    {
      files: ['*.remote'],
      exports: ['*'],
      because: 'SvelteKit makes the address of a remote function from its name',
    },
  ],
};
