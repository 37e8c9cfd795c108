// Source: https://pulumi.com/learn/building-with-pulumi/stack-references/
import type { Convention } from '../definition';

export const pulumi: Convention = {
  title: 'Pulumi',
  packages: ['@pulumi/pulumi'],
  rules: [
    {
      files: ['/{,src/}index'],
      needs: 'package',
      exports: ['*'],
      aliasable: true,
      because: "Pulumi makes it one of the stack's outputs, which other stacks read by name",
    },
  ],
};
