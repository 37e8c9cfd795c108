// The top-level names of a classic script are globals: any other script or page may use them, with no import to show it.
import { basename } from 'node:path';
import { AlphanameError, type Diagnostic, type Location } from '@alphaname/core';
import { append, type Pin, reportPin, type Settings } from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import { textIfAny } from '../files/read';
import type { FreeNames } from './free-names';
import { MENTION_EXPLANATIONS, Mentions, reportMention, useAt } from './mentions';
import type { Outside, Sighting } from './outside';
import type { RenamedGlobal } from './scripts';
import { wordsOf } from './words';

/** What the rest of the repository has to say of a script's globals. */
export interface Verdict {
  /** By name. */
  readonly pins: Map<string, Pin>;
  readonly diagnostics: Diagnostic[];
}

type Sightings = ReadonlyMap<string, readonly Sighting[]>;

/** As with an export that nothing imports. A library from another host may call it, as p5.js calls `draw`. */
const UNCALLED: Pin = {
  cause: 'unimported',
  detail: 'nothing refers to it, so a script that we cannot see may call it',
};

/** Judges the globals that some scripts would rename, given the free names of every file of the run. */
export function judgeGlobals<File extends SourceFile>(
  renamed: ReadonlyMap<File, readonly RenamedGlobal[]>,
  freeNames: ReadonlyMap<File, FreeNames>,
  outside: Outside,
  settings: Settings,
  isInternal: boolean,
): Map<File, Verdict> {
  if (renamed.size === 0) return new Map();
  const names = [...renamed.values()].flat().flatMap(({ from, to }) => [from, to]);
  const fileNames = [...freeNames].flatMap(([file, { script }]) => (script ? firstWordOf(file) : []));
  const sightings = outside.search(new Set([...names, ...fileNames]));
  const mentions = new Mentions('global', sightings, freeNames);
  const all = [...freeNames.values()];
  const used = new Set(all.flatMap(({ variables, globals }) => [...variables.keys(), ...globals.keys()]));
  const declared = new Set(
    all.flatMap(({ script }) => (script?.isClassic ? [...script.declared.keys()] : [])),
  );
  const scripts = [...freeNames].flatMap(([file, { script, variables }]) => {
    const isLoaded = script && isLoadedByPage(file, sightings);
    if (!script || !(script.isClassic || isLoaded)) return [];
    const sharesPage =
      isLoaded ||
      [...script.declared.keys()].some((name) => used.has(name)) ||
      [...variables.keys()].some((name) => declared.has(name));
    return [new Script(file, script, sharesPage, renamed.get(file) ?? [], settings)];
  });

  for (const script of scripts) {
    for (const global of script.renames.values()) {
      const { from, to, location, isAskedFor, isUncalled } = global;
      const mention = mentions.of(from);
      const rival = script.sharesPage ? mentions.rivalOf(to) : mentions.freeUseOf(to);
      if (settings.isEverywhere) {
        if (!rival) continue;
        const related = [{ message: 'the name is taken here', location: rival.location }];
        const message = `'${from}' cannot be called '${to}': another script uses that global.`;
        throw new AlphanameError('rename-conflict', message, { location, related });
      }
      if (mention && !(mention.role === 'config' && isAskedFor))
        script.pin(global, mention.location, MENTION_EXPLANATIONS[mention.role]);
      else if (rival) script.pin(global, rival.location, `another script uses the global '${to}'`);
      else if (isInternal && isUncalled && !isAskedFor) script.keep(global, UNCALLED);
      else if (mention) script.verdict.diagnostics.push(...reportMention(from, location, mention, settings));
    }
  }
  while (!settings.isEverywhere && pinDisagreements(scripts));
  return new Map(
    scripts.flatMap(({ file, verdict }) =>
      verdict.pins.size + verdict.diagnostics.length > 0 ? [[file, verdict]] : [],
    ),
  );
}

/**
 * Each script is planned alone. But `var app` in two of them is one variable and must get one name, while `getURL` in
 * one and `getUrl` in another are two and must not. Says whether it pinned any, as that may upset a further script.
 */
function pinDisagreements(scripts: readonly Script<SourceFile>[]): boolean {
  const byName = new Map<string, [Script<SourceFile>, string][]>();
  for (const script of scripts)
    for (const name of script.top.declared.keys())
      for (const spelling of new Set([name, script.newNameOf(name)]))
        append(byName, spelling, [script, name]);

  const disagreements = scripts.flatMap((script) =>
    [...script.renames.values()].flatMap((global) => {
      const { from, to } = global;
      if (script.verdict.pins.has(from)) return [];
      const found = [...byName.get(from)!, ...byName.get(to)!].find(
        ([other, name]) =>
          (name === from
            ? other.newNameOf(name) !== to
            : other.newNameOf(name) === to && script.sharesPage && other.sharesPage) &&
          script.mayLoadWith(other),
      );
      return found ? [{ script, global, other: found[0], name: found[1] }] : [];
    }),
  );
  for (const { script, global, other, name } of disagreements) {
    const { location } = useAt(other.file, other.top.declared.get(name)!);
    const detail =
      name === global.from
        ? 'another script declares it too, and cannot give it the same name'
        : `another script has a global that is to be called '${global.to}'`;
    script.pin(global, location, detail);
  }
  return disagreements.length > 0;
}

class Script<File> {
  readonly verdict: Verdict = { pins: new Map(), diagnostics: [] };
  /** Those that still stand, by old name. */
  readonly renames: Map<string, RenamedGlobal>;

  constructor(
    readonly file: File,
    readonly top: NonNullable<FreeNames['script']>,
    /** A page loads it, or it shares a name with another file. Without such a sign, it is taken to run alone. */
    readonly sharesPage: boolean,
    renames: readonly RenamedGlobal[],
    private readonly settings: Settings,
  ) {
    this.renames = new Map(renames.map((global) => [global.from, global]));
  }

  newNameOf(name: string): string {
    return this.renames.get(name)?.to ?? name;
  }

  /** Two scripts cannot share a page if one has a `let`, `const` or class whose name the other declares. */
  mayLoadWith({ top }: Script<unknown>): boolean {
    return !(
      this.top.lexical.some((name) => top.declared.has(name)) ||
      top.lexical.some((name) => this.top.declared.has(name))
    );
  }

  pin(global: RenamedGlobal, location: Location, detail: string): void {
    this.keep(global, { cause: 'mentioned', location, detail });
  }

  keep({ from, to, reason, location: declared }: RenamedGlobal, pin: Pin): void {
    this.verdict.pins.set(from, pin);
    // The planner overrules the pin, and says so.
    if (this.settings.force?.(from)) return;
    this.renames.delete(from);
    // The planner reports a pin only where the name is unsafe or requested.
    if (reason !== 'style') return;
    const report = reportPin({ noun: 'binding', name: from, location: declared }, pin, to, this.settings);
    if (report) this.verdict.diagnostics.push(report);
  }
}

/** A `<script>` tag makes a classic script of any file, whatever Node would take it for. */
function isLoadedByPage(script: SourceFile, sightings: Sightings): boolean {
  const name = basename(script.path);
  const loads = (tag: string): boolean =>
    !/\btype\s*=\s*["']?module/i.test(tag) && tag.split(/[\s"'=/?#>]/).includes(name);
  return (sightings.get(firstWordOf(script)) ?? []).some(
    ({ role, file }) =>
      role === 'page' && (textIfAny(file.path).match(/<script\b[^>]*>/gi) ?? []).some(loads),
  );
}

function firstWordOf({ path }: SourceFile): string {
  return wordsOf(basename(path))[0] ?? '';
}
