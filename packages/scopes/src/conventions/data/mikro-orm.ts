import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

export const mikroOrm: Convention = {
  title: 'MikroORM',
  packages: ['@mikro-orm/*', 'mikro-orm'],
  rules: [
    {
      classes: {
        decorators: words('Entity Embeddable Property PrimaryKey'),
        bases: ['Migration', 'Seeder', 'BaseEntity'],
      },
    },
  ],
};
