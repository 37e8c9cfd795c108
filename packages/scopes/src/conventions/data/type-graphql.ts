// Source: https://github.com/MichalLytek/type-graphql/blob/77a79f2e13/src/decorators/ObjectType.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const typeGraphql: Convention = {
  title: 'TypeGraphQL',
  packages: ['type-graphql', '@nestjs/graphql'],
  rules: [
    {
      classes: { decorators: words('ObjectType InputType InterfaceType'), unlessNamedBy: [] },
      because: 'its GraphQL type is named after the class',
    },
  ],
};
