// Source: https://github.com/expo/expo/blob/00dc71b79a/packages/expo-router/src/Route.tsx
import type { Convention } from '../definition';
import { HTTP_METHODS, words } from './shared';

export const expoRouter: Convention = {
  title: 'Expo Router',
  packages: ['expo-router'],
  rules: [
    {
      files: ['app/**'],
      needs: 'package',
      exports: words(
        `ErrorBoundary SuspenseFallback unstable_settings generateStaticParams generateMetadata getNavOptions loader`,
      ),
    },
    { files: ['app/**/*+api'], exports: HTTP_METHODS },
    { files: ['app/+native-intent'], exports: ['redirectSystemPath', 'legacy_subscribe'] },
  ],
};
