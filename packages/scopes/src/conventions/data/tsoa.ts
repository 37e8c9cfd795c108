import type { Convention } from '../definition';

export const tsoa: Convention = {
  title: 'tsoa',
  packages: ['tsoa', '@tsoa/*'],
  rules: [{ classes: { decorators: ['Route'] } }],
};
