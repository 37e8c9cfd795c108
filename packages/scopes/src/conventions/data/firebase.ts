// Source: https://github.com/firebase/firebase-functions/blob/adf304f192/src/runtime/loader.ts
import type { Convention } from '../definition';

const DEPLOYED = 'Firebase deploys a function under its exported name';

export const firebase: Convention = {
  title: 'Firebase',
  packages: ['firebase-functions'],
  rules: [
    { needs: 'import', exports: ['*'], aliasable: true, because: DEPLOYED },
    {
      files: ['/{,src/}index', 'functions/{,src/}index'],
      needs: 'package',
      exports: ['*'],
      aliasable: true,
      because: DEPLOYED,
    },
  ],
};
