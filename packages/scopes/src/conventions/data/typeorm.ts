// Source: https://github.com/typeorm/typeorm/blob/281bfba42a/src/naming-strategy/DefaultNamingStrategy.ts
// Source: https://github.com/typeorm/typeorm/blob/281bfba42a/src/migration/MigrationExecutor.ts
import type { Convention } from '../definition';
import { ENTITY_FILES, words } from './shared';

const NAMED = 'TypeORM names an entity and its table after the class';
const RECORDED = 'TypeORM records and orders migrations by the names of their classes';

export const typeorm: Convention = {
  title: 'TypeORM',
  packages: ['typeorm', '@nestjs/typeorm'],
  rules: [
    // Even where the table is named, relations and queries may name the entity in a string.
    {
      classes: {
        decorators: words('Entity ViewEntity ChildEntity PrimaryColumn PrimaryGeneratedColumn'),
        properties: ['target'],
      },
      because: NAMED,
    },
    { files: ENTITY_FILES, needs: 'package', classes: { named: ['*'] }, because: NAMED },
    { classes: { bases: ['MigrationInterface'] }, because: RECORDED },
    // In JavaScript a migration implements nothing, and shows only its timestamp.
    { files: ['migration{,s}/**'], names: [/\D\d{13}$/], because: RECORDED },
    { members: words('up down listenTo') },
    { files: ['migration{,s}/**'], members: ['transaction'] },
  ],
};
