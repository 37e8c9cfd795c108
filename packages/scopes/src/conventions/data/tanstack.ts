// Source: https://github.com/TanStack/router/blob/0eb45738c0/packages/router-generator/src/transform/transform.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const tanstack: Convention = {
  title: 'TanStack Router',
  packages: words(`@tanstack/react-router @tanstack/solid-router @tanstack/vue-router @tanstack/router-plugin
  @tanstack/start @tanstack/react-start @tanstack/solid-start`),
  rules: [
    { files: ['routes/**'], exports: words('Route ServerRoute APIRoute') },
    { exports: ['Route', 'routeTree'] },
    { files: ['{router,start}'], needs: 'package', exports: words('getRouter createRouter startInstance') },
    {
      names:
        words(`createFileRoute createLazyFileRoute createRootRoute createRootRouteWithContext createServerFileRoute createServerFn
   createMiddleware createIsomorphicFn createServerOnlyFn createClientOnlyFn`),
      because: "TanStack's compiler finds its calls by this name",
    },
  ],
};
