// Source: https://github.com/eslint/eslint/blob/c27bc926e4/lib/languages/js/source-code/source-code.js
import type { Convention } from '../definition';

export const eslint: Convention = {
  title: 'ESLint',
  rules: [
    { comments: { opening: /^\s*(exported|globals?)\s/, topLevel: true } },
    {
      // The options of a rule: `eslint camelcase: ["error", { allow: ["a_b"] }]`.
      comments: {
        opening: /^\s*eslint\s/,
        // An item of a list, in quotes or not, apart from the severity that opens the outer list.
        name: /(?:,|\[(?<=\{[^}]*))\s*["']?([^\s"',:[\]{}]+)["']?\s*(?=[,\]])/,
        pattern: /(?:Pattern["']?\s*:\s*["']|["'](?=\^))([^"']+)/,
      },
    },
  ],
};
