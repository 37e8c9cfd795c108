// Source: https://github.com/mikro-orm/mikro-orm/blob/a6b9730585/packages/core/src/metadata/MetadataDiscovery.ts
// Source: https://github.com/mikro-orm/mikro-orm/blob/a6b9730585/packages/core/src/metadata/EntitySchema.ts
import type { Convention } from '../definition';
import { ENTITY_FILES, words } from './shared';

const NAMED = "MikroORM names a table after the class, and fills its constructor's parameters by their names";

export const mikroOrm: Convention = {
  title: 'MikroORM',
  packages: ['@mikro-orm/*', 'mikro-orm'],
  rules: [
    {
      classes: {
        decorators: words('Entity Embeddable Property PrimaryKey'),
        bases: ['BaseEntity'],
        properties: ['class'],
        withParameters: true,
      },
      because: NAMED,
    },
    {
      files: ENTITY_FILES,
      needs: 'package',
      classes: { named: ['*'], withParameters: true },
      because: NAMED,
    },
    { classes: { bases: ['Migration', 'Seeder'] } },
  ],
};
