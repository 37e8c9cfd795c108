// Source: https://github.com/medusajs/medusa/blob/71e5fc3a60/packages/core/framework/src/http/routes-loader.ts
import type { Convention } from '../definition';
import { HTTP_METHODS } from './shared';

export const medusa: Convention = {
  title: 'Medusa',
  packages: ['@medusajs/framework', '@medusajs/medusa'],
  rules: [
    {
      files: ['api/**/route'],
      needs: 'package',
      exports: [...HTTP_METHODS, 'AUTHENTICATE', 'CORS'],
      aliasable: true,
    },
    { files: ['src/{jobs,subscribers,admin}/**'], needs: 'package', exports: ['config'] },
  ],
};
