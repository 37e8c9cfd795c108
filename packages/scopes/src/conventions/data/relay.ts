// Source: https://github.com/facebook/relay/blob/144ad92489/packages/babel-plugin-relay/getValidGraphQLTag.js
import type { Convention } from '../definition';

export const relay: Convention = {
  title: 'Relay',
  packages: ['react-relay', 'relay-runtime'],
  rules: [{ names: ['graphql'], because: "Relay's compiler finds queries by this tag" }],
};
