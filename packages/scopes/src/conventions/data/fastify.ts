// Source: https://github.com/fastify/fastify-autoload/blob/bdea1fcb33/index.js
import type { Convention } from '../definition';
import { words } from './shared';

export const fastify: Convention = {
  title: '@fastify/autoload',
  packages: ['@fastify/autoload', 'fastify-autoload'],
  rules: [
    { exports: words('autoPrefix autoConfig prefixOverride autoload'), aliasable: true },
    // They may also be set on the plugin's function.
    { members: words('autoPrefix autoConfig prefixOverride') },
  ],
};
