import type { Convention } from '../definition';

export const k6: Convention = {
  title: 'k6',
  packages: ['k6'],
  rules: [{ needs: 'import', exports: ['*'], aliasable: true }],
};
