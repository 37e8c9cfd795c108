// Source: https://github.com/vikejs/vike/blob/d6f5dc8161/packages/vike/src/shared-server-client/page-configs/assertPlusFileExport.ts
import type { Convention } from '../definition';

export const vike: Convention = {
  title: 'Vike',
  packages: ['vike', 'vite-plugin-ssr'],
  rules: [{ files: ['+*', '*.page{,.server,.client,.route}'], needs: 'package', exports: ['*'] }],
};
