// Source: https://github.com/angular/angular/blob/061eb8f540/packages/core/src/interface/lifecycle_hooks.ts
// Source: https://github.com/analogjs/analog/blob/305f9f053a/apps/docs-analog/src/content/features/data-fetching/server-side-data-fetching.md
// Source: https://github.com/analogjs/analog/blob/305f9f053a/packages/vite-plugin-nitro/src/lib/utils/derive-server-fn-id.ts
import type { Convention } from '../definition';

export const angular: Convention = {
  title: 'Angular',
  packages: ['@angular/core'],
  rules: [
    {
      members: [
        /^ng(On|After|Do)[A-Z]/,
        'ngTemplateContextGuard',
        'ngTemplateGuard_*',
        'ngAcceptInputType_*',
      ],
    },
    { files: ['server'], needs: 'package', exports: ['reqHandler'], aliasable: true },
    // Analog's file router.
    { files: ['*.page'], exports: ['routeMeta'] },
    { files: ['pages/**/*.server'], exports: ['load', 'action'] },
    {
      names: ['*'],
      madeBy: ['@analogjs/router/server'],
      topLevel: true,
      because: 'Analog makes the address of a server function from its name',
    },
  ],
};
