import type { Convention } from '../definition';

export const vite: Convention = {
  title: 'Vite',
  rules: [{ loaders: [/^import\.meta\.glob(Eager)?$/], argument: 'glob' }],
};
