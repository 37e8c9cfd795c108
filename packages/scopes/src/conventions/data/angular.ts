import type { Convention } from '../definition';

export const angular: Convention = {
  title: 'Angular',
  packages: ['@angular/core'],
  rules: [
    { members: [/^ng(On|After|Do)[A-Z]/] },
    // Analog's file router.
    { files: ['*.page'], exports: ['routeMeta'] },
    { files: ['pages/**/*.server'], exports: ['load', 'action'] },
  ],
};
