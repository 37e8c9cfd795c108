// Source: https://github.com/facebook/docusaurus/blob/00c24f4c80/packages/docusaurus/src/server/plugins/init.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const docusaurus: Convention = {
  title: 'Docusaurus',
  packages: ['@docusaurus/*'],
  rules: [
    // Of plugins, themes and client modules, which a config names by their paths.
    {
      exports: words(
        `validateOptions validateThemeConfig getSwizzleConfig getSwizzleComponentList onRouteUpdate onRouteDidUpdate`,
      ),
      aliasable: true,
    },
  ],
};
