// Source: https://github.com/vuejs/vitepress/blob/ed2bfb266e/docs/en/guide/data-loading.md
import type { Convention } from '../definition';

export const vitepress: Convention = {
  title: 'VitePress',
  packages: ['vitepress'],
  rules: [
    {
      files: ['*.data'],
      needs: 'package',
      exports: ['data'],
      aliasable: true,
      because: "VitePress replaces a data loader with a module that exports only 'data'",
    },
  ],
};
