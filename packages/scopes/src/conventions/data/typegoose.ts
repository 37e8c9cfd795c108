// Source: https://github.com/typegoose/typegoose/blob/2a3afae623/src/internal/utils.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const typegoose: Convention = {
  title: 'Mongoose',
  packages: ['@typegoose/typegoose', '@nestjs/mongoose'],
  rules: [
    {
      classes: { decorators: words('Schema Prop prop modelOptions ModelOptions') },
      because: 'its Mongoose model and collection are named after the class',
    },
  ],
};
