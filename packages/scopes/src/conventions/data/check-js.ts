// Source: https://www.npmjs.com/package/typescript/v/6.0.3 (the binder, at bindExportAssignedObjectMemberAlias)
import type { Convention } from '../definition';

export const checkJs: Convention = {
  title: 'TypeScript',
  packages: ['typescript'],
  pragmas: ['@ts-check'],
  rules: [
    {
      shorthandExports: true,
      because:
        "TypeScript sees the classes of 'module.exports = { ... }' as types only while every property is a shorthand",
    },
  ],
};
