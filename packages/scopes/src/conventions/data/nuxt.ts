import type { Convention } from '../definition';
import { words } from './shared';

export const nuxt: Convention = {
  title: 'Nuxt',
  packages: words('nuxt nuxt3 nuxt-edge nuxt-nightly nitro nitropack @nuxt/kit #app #imports'),
  rules: [
    {
      files: ['{composables,utils,stores}/**', 'shared/types/**'],
      needs: 'package',
      exports: ['*'],
      aliasable: true,
      because: 'Nuxt imports it into other files by its name',
    },
    // Vuex modules, in Nuxt 2.
    {
      files: ['store/**'],
      needs: 'package',
      exports: words('state getters mutations actions plugins strict namespaced'),
      aliasable: true,
    },
    {
      names:
        words(`definePageMeta defineRouteRules defineRouteMeta defineNuxtPlugin defineNuxtComponent useState useFetch
   useLazyFetch useAsyncData useLazyAsyncData callOnce`),
      because: "Nuxt's compiler finds its calls by this name",
    },
  ],
};
