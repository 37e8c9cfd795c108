// Source: https://github.com/sequelize/sequelize/blob/c770094492/packages/core/src/model-typescript.ts
import type { Convention } from '../definition';
import { words } from './shared';

const NAMED = 'Sequelize names a model and its table after the class';

export const sequelize: Convention = {
  title: 'Sequelize',
  packages: words('sequelize sequelize-typescript @sequelize/* @nestjs/sequelize'),
  rules: [
    {
      classes: { decorators: words('Table Column Attribute'), bases: ['Model'] },
      because: NAMED,
    },
    // It may extend `Model` by way of the project's own base class.
    { names: ['*'], only: 'classes', usedAs: ['*.init'], because: NAMED },
  ],
};
