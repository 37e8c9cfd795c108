// Source: https://github.com/vitest-dev/vitest/blob/c3ba16b358/packages/mocker/src/node/hoistMocks.ts
// Source: https://github.com/vitest-dev/vitest/blob/c3ba16b358/packages/vitest/src/node/globalSetup.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const vitest: Convention = {
  title: 'Vitest',
  packages: ['vitest'],
  rules: [
    { needs: 'nothing', loaders: [/^vi(test)?\.(\w*[mM]ock\w*|\w+Actual)$/], argument: 'module' },
    {
      names: ['vi', 'vitest'],
      usedAs: words('*.mock *.unmock *.doMock *.doUnmock *.hoisted'),
      because: 'Vitest hoists its mocks by this name',
    },
    {
      files: ['*{s,S}etup*', '*{s,S}etup/**'],
      needs: 'package',
      exports: ['setup', 'teardown'],
      aliasable: true,
    },
  ],
};
