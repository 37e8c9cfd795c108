// Source: https://github.com/jeffijoe/awilix/blob/f72d175ddb/README.md
import type { Convention } from '../definition';
import { words } from './shared';

export const awilix: Convention = {
  title: 'Awilix',
  packages: words('awilix awilix-express awilix-koa @fastify/awilix'),
  rules: [
    // The mode is set where the container is made, and one file may declare what another registers.
    {
      parameters: { calls: words('asClass asFunction build'), shared: true },
      because: 'in its classic mode, Awilix injects services by the names of parameters',
    },
  ],
};
