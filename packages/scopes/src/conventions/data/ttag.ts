// Source: https://github.com/ttag-org/babel-plugin-ttag/blob/36ad415686/src/utils.js
import type { Convention } from '../definition';

export const ttag: Convention = {
  packages: ['ttag', 'ttag.macro'],
  rules: [
    {
      needs: 'import',
      templates: ['ttag', 'ttag.macro'],
      because: "it is part of the text by which ttag finds a message's translations",
    },
  ],
};
