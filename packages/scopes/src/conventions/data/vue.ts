import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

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
