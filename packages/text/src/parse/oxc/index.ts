// The oxc adapter. This folder is all of the package that needs Node.js, and this file is the only way into it.
// A bundler for the browser takes ../browser.ts in its place, by the `browser` field of package.json.
import type * as V8 from 'node:v8';
import { bestAttempt } from '../attempts';
import { platform as babelOnly } from '../browser';
import { OVERFLOW, type Platform } from '../grammar';
import { findRedeclaration, parseWithOxc } from './in-process';
import type * as Isolated from './isolated';
import { fitsOnStack } from './stack';

const isolated = (): typeof Isolated => require('./isolated') as typeof Isolated;

const native: Platform = {
  heapLimit: () => (require('node:v8') as typeof V8).getHeapStatistics().heap_size_limit,

  parse(request, lines) {
    const attempt = bestAttempt(request, (text, grammar) =>
      fitsOnStack(text, grammar.language, lines) ? parseWithOxc(text, grammar) : OVERFLOW,
    );
    return attempt === OVERFLOW ? isolated().parseInIsolation(request, lines) : attempt;
  },

  findRedeclaration: (text, { grammar, isDeep }, lines) =>
    isDeep ? isolated().findRedeclarationInIsolation(text, grammar, lines) : findRedeclaration(text, grammar),
};

/** oxc-parser is an ES module, which `require` cannot load from the archives of Yarn's Plug'n'Play. */
export const platform: Platform = process.versions.pnp
  ? { ...babelOnly, heapLimit: native.heapLimit }
  : native;
