// Source: https://github.com/vuejs/core/blob/e2bede9613/packages/compiler-sfc/src/script/resolveType.ts
// Source: https://github.com/vuejs/core/blob/e2bede9613/packages/compiler-core/src/transforms/transformElement.ts
import type { Convention } from '../definition';
import { words } from './shared';

const DIRECTIVE = /^v[A-Z]/;

export const vue: Convention = {
  title: 'Vue',
  packages: ['vue', 'nuxt'],
  rules: [
    // A component could only import `v_focus as vFocus`.
    { names: [DIRECTIVE], pattern: DIRECTIVE, styleOnly: true },
    {
      names: words('PropType ExtractPropTypes ExtractPublicPropTypes'),
      needs: 'import',
      because: "Vue's compiler follows a component's props to this file, and knows the type by its name",
    },
  ],
};
