import { adonis } from './data/adonis';
import { amd } from './data/amd';
import { angular } from './data/angular';
import { angularjs } from './data/angularjs';
import { appsScript } from './data/apps-script';
import { astro } from './data/astro';
import { async } from './data/async';
import { awilix } from './data/awilix';
import { awsLambda } from './data/aws-lambda';
import { checkJs } from './data/check-js';
import { cloudflare } from './data/cloudflare';
import { convex } from './data/convex';
import { dbos } from './data/dbos';
import { docusaurus } from './data/docusaurus';
import { eleventy } from './data/eleventy';
import { encore } from './data/encore';
import { eslint } from './data/eslint';
import { expoRouter } from './data/expo-router';
import { fastify } from './data/fastify';
import { firebase } from './data/firebase';
import { formatjs } from './data/formatjs';
import { fresh } from './data/fresh';
import { gatsby } from './data/gatsby';
import { gulp } from './data/gulp';
import { honox } from './data/honox';
import { jest } from './data/jest';
import { k6 } from './data/k6';
import { medusa } from './data/medusa';
import { migrations } from './data/migrations';
import { mikroOrm } from './data/mikro-orm';
import { mocha } from './data/mocha';
import { modernJs } from './data/modern-js';
import { nest } from './data/nest';
import { netlify } from './data/netlify';
import { next } from './data/next';
import { node } from './data/node';
import { nuxt } from './data/nuxt';
import { pulumi } from './data/pulumi';
import { qwik } from './data/qwik';
import { react } from './data/react';
import { reactRouter } from './data/react-router';
import { redwood } from './data/redwood';
import { relay } from './data/relay';
import { sequelize } from './data/sequelize';
import { solidStart } from './data/solid-start';
import { stimulus } from './data/stimulus';
import { storybook } from './data/storybook';
import { stylex } from './data/stylex';
import { sveltekit } from './data/sveltekit';
import { tanstack } from './data/tanstack';
import { temporal } from './data/temporal';
import { tsoa } from './data/tsoa';
import { ttag } from './data/ttag';
import { typeGraphql } from './data/type-graphql';
import { typegoose } from './data/typegoose';
import { typeorm } from './data/typeorm';
import { umi } from './data/umi';
import { vercel } from './data/vercel';
import { vike } from './data/vike';
import { vite } from './data/vite';
import { vitepress } from './data/vitepress';
import { vitest } from './data/vitest';
import { vscode } from './data/vscode';
import { vue } from './data/vue';
import { waku } from './data/waku';
import { webpack } from './data/webpack';
import type { Convention, ConventionSettings } from './definition';

/** Where two pin one name, the report gives the first one's reason. */
export const CONVENTIONS: Readonly<Record<string, Convention>> = {
  next,
  sveltekit,
  'react-router': reactRouter,
  nuxt,
  astro,
  gatsby,
  storybook,
  vite,
  webpack,
  vitest,
  jest,
  mocha,
  react,
  vue,
  angularjs,
  angular,
  amd,
  node,
  eslint,
  'check-js': checkJs,
  typeorm,
  'mikro-orm': mikroOrm,
  sequelize,
  typegoose,
  adonis,
  nest,
  'type-graphql': typeGraphql,
  tsoa,
  relay,
  qwik,
  'solid-start': solidStart,
  tanstack,
  'expo-router': expoRouter,
  docusaurus,
  vike,
  redwood,
  fresh,
  convex,
  netlify,
  vercel,
  cloudflare,
  'aws-lambda': awsLambda,
  firebase,
  migrations,
  gulp,
  k6,
  vscode,
  'apps-script': appsScript,
  temporal,
  encore,
  pulumi,
  medusa,
  waku,
  honox,
  'modern-js': modernJs,
  umi,
  eleventy,
  vitepress,
  stimulus,
  async,
  awilix,
  dbos,
  fastify,
  formatjs,
  stylex,
  ttag,
};

export const BUILT_IN: ConventionSettings = {
  enabled: Object.entries(CONVENTIONS).map(([title, convention]) => ({ title, ...convention })),
};
