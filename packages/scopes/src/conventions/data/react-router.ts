// Remix became the framework mode of React Router.
// Source: https://github.com/remix-run/react-router/blob/cab1a69054/packages/react-router-dev/vite/plugin.ts
// Source: https://github.com/remix-run/react-router/blob/cab1a69054/packages/react-router/lib/server-runtime/build.ts
import type { Convention } from '../definition';
import { words } from './shared';

const ROUTE_EXPORTS =
  words(`loader clientLoader action clientAction middleware clientMiddleware headers handle links meta
  shouldRevalidate ErrorBoundary CatchBoundary HydrateFallback Layout ServerComponent ServerErrorBoundary
  ServerHydrateFallback ServerLayout unstable_middleware unstable_clientMiddleware unstable_shouldReload`);

export const reactRouter: Convention = {
  title: 'React Router',
  packages: ['@react-router/*', '@remix-run/*', 'remix', '@shopify/hydrogen'],
  rules: [
    { files: ['routes/**', 'app/root'], exports: ROUTE_EXPORTS },
    // A route config can make any module a route.
    { exports: ROUTE_EXPORTS },
    {
      files: ['entry.server{,.*}'],
      exports: words('handleDataRequest handleError streamTimeout instrumentations unstable_*'),
    },
  ],
};
