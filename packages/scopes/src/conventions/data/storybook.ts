// Source: https://github.com/ComponentDriven/csf/blob/b832db2a0b/src/index.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const storybook: Convention = {
  title: 'Storybook',
  packages: words('storybook @storybook/* @ladle/react'),
  rules: [
    {
      files: ['*.{stories,story}', '{stories,story}'],
      exports: ['*'],
      because: "Storybook makes a story's title and address from its name",
    },
    { files: ['.storybook/{main,preview,preset,manager,test-runner}', '.ladle/components'], exports: ['*'] },
  ],
};
