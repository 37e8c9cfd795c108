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
