// A host needs no package, so some rules go by the path alone.
// Source: https://github.com/netlify/build/blob/21737c06df/packages/zip-it-and-ship-it/src/runtimes/node/parser/exports.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const netlify: Convention = {
  title: 'Netlify',
  packages: ['@netlify/*', 'netlify-cli', 'netlify-lambda'],
  rules: [
    { files: ['netlify/{functions,edge-functions}/**'], needs: 'nothing', exports: ['handler', 'config'] },
    // The config can move the folder.
    {
      exports: words('handler config onPreBuild onBuild onPostBuild onSuccess onError onEnd onPreDev onDev'),
      needs: 'import',
    },
    { files: ['functions/**'], exports: ['handler', 'config'] },
  ],
};
