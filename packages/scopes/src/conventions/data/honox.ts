// Source: https://github.com/honojs/honox/blob/ac84cded80/src/server/server.ts
// Source: https://github.com/honojs/honox/blob/ac84cded80/src/vite/utils/path.ts
import type { Convention } from '../definition';
import { HTTP_METHODS } from './shared';

export const honox: Convention = {
  title: 'HonoX',
  packages: ['honox'],
  rules: [
    { files: ['routes/**'], needs: 'package', exports: HTTP_METHODS, aliasable: true },
    {
      files: ['islands/**', '*.island', '$*'],
      needs: 'package',
      exports: [/^[A-Z]/],
      because: 'HonoX hydrates an island only if its name is in Pascal case',
    },
  ],
};
