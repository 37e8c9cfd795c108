import type { Convention } from '../definition';

export const eleventy: Convention = {
  title: 'Eleventy',
  packages: ['@11ty/*'],
  rules: [
    { files: ['*.11ty'], exports: ['data', 'render'], aliasable: true },
    { files: ['{eleventy,buildawesome}.config', '.eleventy'], exports: ['config'], aliasable: true },
  ],
};
