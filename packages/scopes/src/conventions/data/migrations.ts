// Knex, Sequelize, Kysely, Umzug, node-pg-migrate, db-migrate and migrate-mongo agree on these.
// Source: https://github.com/knex/knex/blob/e25d54bcb7/lib/migrations/migrate/Migrator.js
// Source: https://github.com/knex/knex/blob/e25d54bcb7/lib/migrations/seed/Seeder.js
import type { Convention } from '../definition';
import { words } from './shared';

export const migrations: Convention = {
  title: 'a migration tool',
  rules: [
    {
      files: ['{migrations,migration,seeders,seeds}/**'],
      exports: words('up down seed config shorthands setup _meta'),
      aliasable: true,
    },
    { files: ['knexfile'], exports: ['*'], aliasable: true },
  ],
};
