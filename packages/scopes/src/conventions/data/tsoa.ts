import type { Convention } from '../definition';
import { words } from './shared';

export const tsoa: Convention = {
  title: 'tsoa',
  packages: ['tsoa', '@tsoa/*'],
  rules: [
    { classes: { decorators: ['Route'] }, because: "tsoa's generated routes import the class by its name" },
    {
      needs: 'import',
      names: words(
        'Route Response Tags Security NoSecurity Hidden Get Post Put Patch Delete Body Query Path Header Request',
      ),
      because: 'tsoa finds its decorators by their names',
    },
  ],
};
