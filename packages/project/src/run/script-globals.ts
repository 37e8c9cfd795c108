// The top-level names of a classic script are globals: any other script or page may use them, with no import to show it.
import { basename } from 'node:path';
import type { FreeNames } from '../outside/free-names';
import { type Mention, MENTION_EXPLANATIONS, Mentions, reportOverruled } from '../outside/mentions';
import type { RenamedGlobal } from '../outside/scripts';
import { pinsOfImportAliases } from '../outside/type-aliases';
import { textOf, wordsOf } from '../outside/words';
import type { Context } from './context';
import type { Input, Verdict } from './model';

/** Judges the globals that some scripts would rename, given the free names of every file of the run. */
export function judgeGlobals(
  scripts: ReadonlyMap<Input, readonly RenamedGlobal[]>,
  freeNames: ReadonlyMap<Input, FreeNames>,
  { outside, settings }: Context,
): Map<Input, Verdict> {
  const sightings = outside().search(
    new Set([...scripts.values()].flat().flatMap(({ from, to }) => [from, to])),
  );
  const mentions = new Mentions('global', sightings, freeNames);
  /** A CommonJS file has globals only where a page loads it as a script, as Electron's pages may. */
  const inLoadingPage = (name: string, { path }: Input): Mention | undefined =>
    sightings
      .get(name)
      ?.find(({ role, file }) => role === 'page' && loadsAsScript(textOf(file), basename(path)));

  const verdicts = new Map<Input, Verdict>();
  for (const [input, globals] of scripts) {
    const verdict: Verdict = { pins: new Map(), diagnostics: [] };
    for (const { from, to, location, isAskedFor, isCommonJs } of globals) {
      const mention = isCommonJs ? inLoadingPage(from, input) : mentions.of(from);
      const captured =
        isCommonJs || (mention && mention.role !== 'config') ? undefined : mentions.freeUseOf(to);
      if (captured)
        verdict.pins.set(from, {
          reason: 'mentioned',
          location: captured.location,
          detail: `another script uses the global '${to}'`,
        });
      else if (mention?.role === 'config' && isAskedFor)
        verdict.diagnostics.push(...reportOverruled(from, location, mention, settings));
      else if (mention)
        verdict.pins.set(from, {
          reason: 'mentioned',
          location: mention.location,
          detail: MENTION_EXPLANATIONS[mention.role],
        });
    }
    if (verdict.pins.size + verdict.diagnostics.length > 0) verdicts.set(input, verdict);
  }
  return verdicts;
}

/** Judges the exported types that some modules would put behind an alias. */
export function judgeAliasedTypes(
  modules: ReadonlyMap<Input, readonly string[]>,
  run: readonly Input[],
  { outside }: Context,
): Map<Input, Verdict> {
  const verdicts = new Map<Input, Verdict>();
  if (modules.size === 0) return verdicts;
  const sightings = [
    ...outside()
      .search(new Set([...modules.values()].flat()))
      .values(),
  ].flat();
  const found = pinsOfImportAliases(new Set([...run, ...sightings.map(({ file }) => file)]));
  for (const [input, names] of modules) {
    const pins = new Map([...found].filter(([name]) => names.includes(name)));
    if (pins.size > 0) verdicts.set(input, { pins, diagnostics: [] });
  }
  return verdicts;
}

function loadsAsScript(page: string, script: string): boolean {
  return (page.match(/<script\b[^>]*>/gi) ?? []).some(
    (tag) => tag.includes(script) && !wordsOf(tag).includes('module'),
  );
}
