import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

export const sequelize: Convention = {
  title: 'Sequelize',
  packages: words('sequelize sequelize-typescript @sequelize/* @nestjs/sequelize'),
  rules: [
    {
      classes: { decorators: words('Table Column Attribute'), bases: ['Model'] },
      because: 'Sequelize names a model and its table after the class',
    },
  ],
};
