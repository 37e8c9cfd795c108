import { words } from '@alphaname/core/internal';
import type { Convention } from '../definition';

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
