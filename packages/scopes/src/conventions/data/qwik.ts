// Source: https://github.com/QwikDev/qwik/blob/52555b4ca7/packages/optimizer/core/src/words.rs
// Source: https://github.com/QwikDev/qwik/blob/52555b4ca7/packages/qwik-router/src/runtime/src/types.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const qwik: Convention = {
  title: 'Qwik',
  packages: words('@builder.io/qwik @builder.io/qwik-city @qwik.dev/*'),
  rules: [
    {
      names: [/\$$|Qrl$/],
      because: "Qwik's optimizer finds the code to split off by the '$' that ends a name",
    },
    {
      files: ['routes/**'],
      exports:
        words(`onRequest onGet onHead onPost onPut onPatch onDelete onOptions onStaticGenerate head headings
   routeConfig eTag cacheKey`),
    },
  ],
};
