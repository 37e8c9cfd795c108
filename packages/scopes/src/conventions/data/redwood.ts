// Source: https://github.com/redwoodjs/redwood/blob/01e8960b08/packages/babel-config/src/plugins/babel-plugin-redwood-cell.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const redwood: Convention = {
  title: 'Redwood',
  packages: ['@redwoodjs/*', '@cedarjs/*'],
  rules: [
    {
      files: ['*Cell'],
      needs: 'package',
      exports: words('QUERY FRAGMENT Loading Empty Failure Success beforeQuery afterQuery isEmpty data'),
    },
    {
      files: ['src/{services,functions,directives,subscriptions}/**', '*.{sdl,routeHooks,mock}'],
      needs: 'package',
      exports: ['*'],
    },
  ],
};
