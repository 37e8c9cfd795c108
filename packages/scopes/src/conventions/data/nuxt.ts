// Source: https://github.com/nuxt/nuxt/blob/4e0099839c/docs/2.directory-structure/1.app/1.composables.md
// Source: https://github.com/nuxt/nuxt/blob/4e0099839c/packages/schema/src/config/build.ts
// Source: https://github.com/nuxt/nuxt/blob/4e0099839c/packages/nuxt/src/pages/utils.ts
import type { Convention } from '../definition';
import { words } from './shared';

export const nuxt: Convention = {
  title: 'Nuxt',
  packages: words('nuxt nuxt3 nuxt-edge nuxt-nightly nitro nitropack @nuxt/kit #app #imports'),
  rules: [
    {
      // Only the server's folder is scanned in depth. A config can add others, whose uses are found as mentions.
      files: ['{composables,utils,stores}/{*,*/index}', 'server/utils/**', 'types/*'],
      needs: 'package',
      exports: ['*'],
      aliasable: true,
      because: 'Nuxt imports it into other files by its name',
    },
    // Vuex modules, in Nuxt 2.
    {
      // The first is the store's options, and the exports of the others are its getters, actions and mutations.
      files: ['store/index', 'store/**/{getters,actions,mutations}'],
      needs: 'package',
      exports: ['*'],
      aliasable: true,
    },
    {
      files: ['store/**'],
      needs: 'package',
      exports: words('state getters mutations actions namespaced'),
      aliasable: true,
    },
    {
      names: words(`definePageMeta defineRouteRules defineRouteMeta defineNuxtPlugin defineNuxtComponent
   defineNuxtRouteMiddleware useId useState useFetch useLazyFetch useAsyncData useLazyAsyncData callOnce
   createUseFetch createUseAsyncData defineLazyHydrationComponent onPrehydrate`),
      because: "Nuxt's compiler finds its calls by this name",
    },
  ],
};
