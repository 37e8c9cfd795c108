import type { Convention } from '../definition';
import { words } from './shared';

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
