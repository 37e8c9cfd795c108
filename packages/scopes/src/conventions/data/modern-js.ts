import type { Convention } from '../definition';

export const modernJs: Convention = {
  title: 'Modern.js',
  packages: ['@modern-js/*'],
  rules: [{ files: ['routes/**/*.data{,.client}'], needs: 'package', exports: ['loader', 'action'] }],
};
