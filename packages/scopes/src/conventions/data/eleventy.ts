// Source: https://github.com/11ty/eleventy/blob/f77b4cb34e/src/Engines/JavaScript.js
// Source: https://github.com/11ty/eleventy/blob/f77b4cb34e/src/TemplateConfig.js
import type { Convention } from '../definition';

export const eleventy: Convention = {
  title: 'Eleventy',
  packages: ['@11ty/*'],
  rules: [
    { files: ['*.11ty'], exports: ['data', 'render'], aliasable: true },
    { files: ['{eleventy,buildawesome}.config', '.eleventy'], exports: ['config'], aliasable: true },
  ],
};
