// Source: https://github.com/vitejs/vite/blob/a98c8d95d5/docs/guide/features.md
import type { Convention } from '../definition';

export const vite: Convention = {
  title: 'Vite',
  rules: [{ loaders: [/^import\.meta\.glob(Eager)?$/], argument: 'glob' }],
};
