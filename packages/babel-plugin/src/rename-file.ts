import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { type Plan, plan, resolve, type Settings } from '@alphaname/scopes/internal';
import { runsAlone } from './finisher';
import type { Host, HostFile, Results } from './host';
import { isPartOf, type Outline, outlineOf } from './outline';
import { mergeResults, planOutput } from './output';
import { applyQuoting } from './quote';
import { respell, respellComments } from './respell';
import { updateScopeTables } from './scope-tables';
import { describeSource, locator } from './source';
import { splitExports } from './split-exports';

export const PLUGIN_NAME = 'alphaname';

/** Renames the source, and gives what is left to do once the other plugins are through. */
export function renameFile(host: Host, file: HostFile, settings: Settings): () => void {
  const source = describeSource(file, settings);
  const resolution = resolve(file.ast.program, source);
  const locate = locator(file.ast.program, source);
  const planned = plan(resolution, settings, locate);
  const { names } = planned;

  if (names.size > 0) {
    respell(host, names);
    respellComments(file.ast.comments ?? [], planned);
    // After a pass of other plugins the tables are stale already, and there is nothing sound to correct.
    if (isInLaterPass(file)) file.scope.crawl();
    else updateScopeTables(host, file.scope, resolution, names);
    splitExports(host, file.path, planned.splitExports);
  }
  record(file, planned);

  const outline = runsAlone(file) || resolution.isDisabled ? undefined : outlineOf(host, file.ast.program);
  return () => {
    let { quoting } = planned;
    if (outline && needsSecondPlan(outline, outlineOf(host, file.ast.program), planned)) {
      const final = planOutput(host, file, resolution, settings, locate);
      respell(host, final.names);
      splitExports(host, file.path, final.splitExports);
      quoting = final.quoting;
      file.metadata.alphaname = mergeResults(file.metadata.alphaname!, planned, final);
    }
    if (quoting) applyQuoting(host, quoting);
    failOnErrors(file.metadata.alphaname!.diagnostics);
  };
}

/** A name that has no quoted form in TypeScript may have one, or be gone, once the types are. */
function needsSecondPlan(source: Outline, output: Outline, { quoting, diagnostics }: Plan): boolean {
  const leavesNames = quoting && (quoting.leavesNames || diagnostics.some(({ illegal }) => illegal));
  return !isPartOf(output, source) || (output.length < source.length && leavesNames === true);
}

function isInLaterPass({ opts }: HostFile): boolean {
  return (opts.presets ?? []).some(({ plugins }) => plugins.some(({ key }) => key === PLUGIN_NAME));
}

/** A config may list the plugin more than once. */
function record({ metadata }: HostFile, { renames, diagnostics }: Results): void {
  metadata.alphaname = {
    renames: (metadata.alphaname?.renames ?? []).concat(renames),
    diagnostics: (metadata.alphaname?.diagnostics ?? []).concat(diagnostics),
  };
}

function failOnErrors(diagnostics: readonly Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  if (!first) return;
  const more = others.length > 0 ? ` The file has ${others.length} more.` : '';
  throw new AlphanameError('rename-conflict', first.message + more, first);
}
