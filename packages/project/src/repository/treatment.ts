// Which files a rename of the whole repository may edit.
import { basename } from 'node:path';
import { isScript } from '@alphaname/scopes/internal';
import { type IgnoreGlobs, matchIgnored } from '../files/ignore';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import { specifiersIn } from '../modules/specifiers';
import type { Repository } from './repository';

/** A file that is `kept` may not be edited, though it is in use. One that is `past` is history, or is made anew. */
export type Treatment = 'edited' | 'kept' | 'past';

export const MEDIA =
  /\.(png|jpe?g|gif|webp|avif|ico|pdf|woff2?|[ot]tf|mp[34]|wav|webm|wasm|node|zip|t?gz|map)$/i;
/** They tell of the names as they were. */
const HISTORY =
  /(^|\/)(\.changeset\/|changelogs?\/|(change(s|log)|history|news|release[-_]?notes|releases)([-_.][^/]*)?$)/i;
const VENDORED = /^(.*\/)?(vendor(s|ed)?|third[-_]?party)\//i;
const LONGEST_MEAN_LINE = 500;

export function treatments(
  repository: Repository,
  ignore: readonly IgnoreGlobs[] = [],
): (path: string, text: string) => Treatment {
  const matches = matchIgnored(ignore);
  return (path, text) => {
    const { root } = repository.listing;
    const local = relativePosix(root, path);
    const role = repository.roleOf(path);
    if (role === 'output' || (role === 'prose' && HISTORY.test(local))) return 'past';
    const isIgnored =
      ignore.length > 0 && [...ancestors(path)].some((step) => !isWithin(step, root) && matches(step));
    return isIgnored || isVendored(local, text) || (isScript(path) && isMinified(path, text))
      ? 'kept'
      : 'edited';
  };
}

function isMinified(path: string, text: string): boolean {
  return /[.-]min\./.test(basename(path)) || text.length > LONGEST_MEAN_LINE * (text.split('\n').length + 1);
}

/** A shop's `src/vendor/` is its own code, as its imports from the rest of the shop show. */
function isVendored(local: string, text: string): boolean {
  const folder = VENDORED.exec(local)?.[0];
  if (!folder) return false;
  const out = '../'.repeat(local.slice(folder.length).split('/').length);
  return !specifiersIn(text).some((specifier) => specifier.startsWith(out) || /^[@~]\//.test(specifier));
}
