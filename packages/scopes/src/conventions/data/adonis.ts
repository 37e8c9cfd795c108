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
