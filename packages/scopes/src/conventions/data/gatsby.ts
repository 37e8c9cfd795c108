// Source: https://github.com/gatsbyjs/gatsby/blob/040603f5ad/packages/gatsby/src/bootstrap/resolve-module-exports.ts
// Source: https://github.com/gatsbyjs/gatsby/blob/0aef79bee7/packages/gatsby/src/utils/babel/babel-plugin-remove-api.ts
import type { Convention } from '../definition';
import { words } from './shared';

const PAGE_EXPORTS = words('Head config getServerData');

export const gatsby: Convention = {
  title: 'Gatsby',
  packages: ['gatsby'],
  rules: [
    // Gatsby rejects an export of these files that is none of its APIs.
    { files: ['gatsby-{node,browser,ssr,config}'], exports: ['*'] },
    // `createPage` can make any module a page.
    { exports: PAGE_EXPORTS },
    { files: ['src/{pages,templates,api}/**'], exports: PAGE_EXPORTS },
    {
      names: words('graphql useStaticQuery StaticQuery'),
      because: "Gatsby's compiler finds it by this name",
    },
  ],
};
