import type { Rule } from 'eslint';
import type { RenameOptions } from '@alphaname/scopes/internal';
import { safeNames } from './safe-names';

// ESLint's cache is keyed by the plugin's name and version.
const { name, version } = require('../../../package.json') as { name: string; version: string };

const alphaname: { meta: { name: string; version: string }; rules: { 'safe-names': Rule.RuleModule } } = {
  meta: { name, version },
  rules: { 'safe-names': safeNames },
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace alphaname {
  type Options = RenameOptions;
}

export = alphaname;
