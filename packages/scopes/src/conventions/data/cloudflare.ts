// Source: https://github.com/cloudflare/workers-sdk/blob/f830836028/packages/pages-functions/src/routing/filepath-routing.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const cloudflare: Convention = {
  title: 'Cloudflare',
  packages: ['wrangler', '@cloudflare/*', 'cloudflare'],
  rules: [
    {
      files: ['functions/**'],
      needs: 'nothing',
      exports: [/^onRequest(Get|Head|Post|Put|Patch|Delete|Options)?$/],
    },
    {
      classes: { bases: words('DurableObject WorkerEntrypoint WorkflowEntrypoint') },
      because: 'Cloudflare binds to this class by its exported name',
    },
  ],
};
