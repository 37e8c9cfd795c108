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
