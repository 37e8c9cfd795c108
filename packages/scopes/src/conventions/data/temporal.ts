// Source: https://github.com/temporalio/sdk-typescript/blob/cd60591ca9/packages/common/src/workflow-options.ts
// Source: https://github.com/temporalio/sdk-typescript/blob/cd60591ca9/packages/common/src/converter/data-converter.ts
import type { Convention } from '../definition';

const RECORDED =
  'Temporal finds a workflow or an activity by its name, which running workflows have recorded';

export const temporal: Convention = {
  title: 'Temporal',
  packages: ['@temporalio/workflow', '@temporalio/activity'],
  rules: [
    // No alias will do: a client sends the function's `.name`, and the worker looks for an export of that name.
    { needs: 'import', exports: ['*'], because: RECORDED },
    {
      files: ['{,*.}{workflow,workflows,activity,activities}', '{workflows,activities}/**'],
      needs: 'package',
      exports: ['*'],
      because: RECORDED,
    },
    { exports: ['payloadConverter', 'failureConverter'], aliasable: true },
  ],
};
