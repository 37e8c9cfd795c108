import type { Convention } from '../definition';
import { words } from './shared';

export const typeorm: Convention = {
  title: 'TypeORM',
  packages: ['typeorm', '@nestjs/typeorm'],
  rules: [
    // Even where the table is named, relations and queries may name the entity in a string.
    {
      classes: { decorators: words('Entity ViewEntity ChildEntity') },
      because: 'TypeORM names an entity and its table after the class',
    },
    {
      classes: { bases: ['MigrationInterface'] },
      because: 'TypeORM records and orders migrations by the names of their classes',
    },
    { members: words('up down listenTo') },
  ],
};
