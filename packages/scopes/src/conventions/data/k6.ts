// Source: https://github.com/grafana/k6/blob/87883075cc/internal/lib/consts/js.go
import type { Convention } from '../definition';

export const k6: Convention = {
  title: 'k6',
  packages: ['k6', '@types/k6'],
  rules: [
    // A scenario names any export in a string.
    { needs: 'import', exports: ['*'], aliasable: true },
    // A test may leave all its imports of k6 to its helpers.
    { exports: ['options', 'setup', 'teardown', 'handleSummary'], aliasable: true },
  ],
};
