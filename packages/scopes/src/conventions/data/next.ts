// Source: https://github.com/vercel/next.js/blob/02097c8a09/packages/next/src/build/segment-config/app/app-segment-config.ts
// Source: https://github.com/vercel/next.js/blob/007ba0d0ba/packages/next/src/build/analysis/get-page-static-info.ts
import type { Convention } from '../definition';
import { HTTP_METHODS, words } from './shared';

const SEGMENT_CONFIG =
  words(`config dynamic dynamicParams revalidate fetchCache runtime preferredRegion maxDuration
  instant prefetch ensureStatic experimental_* unstable_*`);

export const next: Convention = {
  title: 'Next.js',
  packages: ['next', 'blitz', 'vinext'],
  rules: [
    {
      // `pageExtensions` allows `page.web.tsx`, and an image may be numbered: `icon1.tsx`.
      files: [
        'app/**/{page,layout,template,default,route,loading,error,global-error,not-found,global-not-found}{,.*}',
        'app/**/{forbidden,unauthorized,sitemap,robots,manifest}{,.*}',
        'app/**/{icon,apple-icon,opengraph-image,twitter-image}{,?}{,.*}',
      ],
      exports: [
        ...SEGMENT_CONFIG,
        ...HTTP_METHODS,
        ...words(`metadata generateMetadata viewport generateViewport generateStaticParams generateSitemaps
   generateImageMetadata alt size contentType`),
      ],
    },
    {
      files: ['pages/**'],
      exports: [
        ...SEGMENT_CONFIG,
        ...words('getServerSideProps getStaticProps getStaticPaths reportWebVitals'),
      ],
    },
    { files: ['{middleware,_middleware,proxy}{,.*}'], exports: words('middleware proxy config runtime') },
    { files: ['instrumentation{,.*}'], exports: words('register onRequestError') },
    { files: ['instrumentation-client'], exports: ['onRouterTransitionStart', 'unstable_*'] },
    { files: ['mdx-components'], exports: ['useMDXComponents'] },
    {
      names: ['*'],
      madeBy: ['next/font/local', '@next/font/local'],
      because: "Next.js makes this name the font's 'font-family'",
    },
  ],
};
