// Source: https://github.com/web-infra-dev/modern.js/blob/1de0b46eb4/packages/document/main-doc/docs/en/guides/basic-features/data/data-write.mdx
import type { Convention } from '../definition';

export const modernJs: Convention = {
  title: 'Modern.js',
  packages: ['@modern-js/*'],
  rules: [{ files: ['routes/**/*.data{,.client}'], needs: 'package', exports: ['loader', 'action'] }],
};
