// Source: https://github.com/encoredev/encore/blob/2b626e8c70/tsparser/src/parser/resources/apis/api.rs
import type { Convention } from '../definition';

export const encore: Convention = {
  title: 'Encore',
  packages: ['encore.dev'],
  rules: [
    {
      names: ['*'],
      madeBy: ['encore.dev/api'],
      topLevel: true,
      because: "Encore names an endpoint, and its clients' methods, after this variable",
    },
  ],
};
