import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { plan, resolve, type Settings } from '@alphaname/scopes/internal';
import type { Host, HostFile } from './host';
import { respell, respellComments } from './respell';
import { updateScopeTables } from './scope-tables';
import { describeSource, locator } from './source';
import { splitExports } from './split-exports';

export const PLUGIN_NAME = 'alphaname';

export function renameFile(host: Host, file: HostFile, settings: Settings): void {
  const source = describeSource(file, settings);
  const resolution = resolve(file.ast.program, source);
  const planned = plan(resolution, settings, locator(file.ast.program, source));
  const { names, splitExports: splits, renames, diagnostics } = planned;
  failOnErrors(diagnostics);

  if (names.size > 0) {
    respell(host, names);
    respellComments(file.ast.comments ?? [], planned);
    // After a pass of other plugins the tables are stale already, and there is nothing sound to correct.
    if (isInLaterPass(file)) file.scope.crawl();
    else updateScopeTables(host, file.scope, resolution, names);
    splitExports(host, file.path, splits);
  }

  // A config may list the plugin more than once.
  const earlier = file.metadata.alphaname ?? { renames: [], diagnostics: [] };
  file.metadata.alphaname = {
    renames: earlier.renames.concat(renames),
    diagnostics: earlier.diagnostics.concat(diagnostics),
  };
}

function isInLaterPass({ opts }: HostFile): boolean {
  return (opts.presets ?? []).some(({ plugins = [] }) => plugins.some(({ key }) => key === PLUGIN_NAME));
}

function failOnErrors(diagnostics: readonly Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  if (!first) return;
  const more = others.length > 0 ? ` The file has ${others.length} more.` : '';
  throw new AlphanameError('rename-conflict', first.message + more, first);
}
