// Source: https://github.com/adonisjs/lucid/blob/500fdf49fd/src/orm/naming_strategies/camel_case.ts
import type { Convention } from '../definition';

export const adonis: Convention = {
  title: 'AdonisJS',
  packages: ['@adonisjs/*', '@ioc'],
  rules: [
    {
      classes: { decorators: ['column'], bases: ['BaseModel'] },
      because: 'Lucid names a table and its foreign keys after the class',
    },
  ],
};
