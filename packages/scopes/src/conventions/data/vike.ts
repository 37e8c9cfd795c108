import type { Convention } from '../definition';

export const vike: Convention = {
  title: 'Vike',
  packages: ['vike', 'vite-plugin-ssr'],
  rules: [{ files: ['+*', '*.page{,.server,.client,.route}'], needs: 'package', exports: ['*'] }],
};
