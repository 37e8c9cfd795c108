// Source: https://github.com/dbos-inc/dbos-transact-ts/blob/f4e76a0898/src/dbos.ts
// Source: https://github.com/dbos-inc/dbos-transact-ts/blob/f4e76a0898/src/decorators.ts
import type { Convention } from '../definition';
import { words } from './shared';

const RECORDED = 'DBOS records a workflow or a step under this name, and resumes it by that';

export const dbos: Convention = {
  title: 'DBOS',
  packages: ['@dbos-inc/*'],
  rules: [
    {
      names: ['*'],
      usedAs: words('registerWorkflow registerStep runStep').map((method) => `DBOS.${method}(*)`),
      because: RECORDED,
    },
    { classes: { decorators: words('workflow step transaction') }, because: RECORDED },
  ],
};
