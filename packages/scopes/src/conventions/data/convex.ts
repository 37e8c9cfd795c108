// Source: https://github.com/get-convex/convex-js/blob/8e20ab9e02/src/server/api.ts
import type { Convention } from '../definition';

export const convex: Convention = {
  title: 'Convex',
  packages: ['convex'],
  rules: [
    {
      files: ['convex/**'],
      needs: 'package',
      exports: ['*'],
      aliasable: true,
      because: 'Convex deploys a function under its exported name',
    },
  ],
};
