// A mention is a use of a name's spelling that the run does not rewrite. It stands in for every tool that we have never
// heard of: `handler: src/orders.createOrder` in a YAML file keeps the export `createOrder`, whoever reads that file.
import { AlphanameError, type Diagnostic, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { diagnose, type Settings } from '@alphaname/scopes/internal';
import { analyze } from '@alphaname/text';
import type { SourceFile } from '../files/find';
import { textIfAny } from '../files/read';
import { type FreeNames, freeNamesOf } from './free-names';
import type { Sighting } from './outside';

type Role = Sighting['role'];

export interface Mention {
  readonly role: Role;
  readonly location: Location;
}

/** Completes "... cannot be renamed: ". */
export const MENTION_EXPLANATIONS: Readonly<Record<Role, string>> = {
  code: 'code uses its name without importing or declaring it',
  page: 'its name occurs in a file whose code we cannot read',
  config: 'its name occurs in a config, or in another file that we cannot read',
};

/** Of a file outside the run, each name with its offset. */
interface Uses {
  readonly free: ReadonlyMap<string, number>;
  /** The globals of a classic script. */
  readonly declared: ReadonlyMap<string, number>;
  /** `var app = app || {}` in two scripts is one variable. */
  readonly shared: ReadonlyMap<string, number>;
}

/** The mentions of one set of names. */
export class Mentions {
  readonly #inRun = new Map<string, [SourceFile, number]>();
  readonly #parsed = new Map<SourceFile, Uses | undefined>();

  constructor(
    private readonly subject: 'export' | 'global',
    private readonly sightings: ReadonlyMap<string, readonly Sighting[]>,
    run: Iterable<readonly [SourceFile, FreeNames]>,
  ) {
    for (const [file, names] of run) {
      for (const [name, offset] of this.#usesIn(names))
        if (!this.#inRun.has(name)) this.#inRun.set(name, [file, offset]);
    }
  }

  /** The gravest mention. One in a config comes last, as only that can be overruled. */
  of(name: string): Mention | undefined {
    const inCode = this.#inCode(name, 'shared');
    return inCode?.role === 'code' ? inCode : (this.inText(name) ?? inCode);
  }

  inText(name: string): Mention | undefined {
    const sightings = this.sightings.get(name) ?? [];
    return sightings.find(({ role }) => role === 'page') ?? sightings.find(({ role }) => role === 'config');
  }

  freeUseOf(name: string): Mention | undefined {
    return this.#inCode(name, 'free');
  }

  /** What a global would collide with under this name: a free use, or a declaration that the run does not see. */
  rivalOf(name: string): Mention | undefined {
    const declaration = new RegExp(
      `\\b(?:var|let|const|function|class)\\s+${name.replaceAll('$', '\\$')}(?![$\\w])`,
    );
    return (
      this.#inCode(name, 'declared') ??
      this.sightings
        .get(name)
        ?.find(({ role, file }) => role === 'page' && declaration.test(textIfAny(file.path)))
    );
  }

  #inCode(name: string, also: keyof Uses): Mention | undefined {
    const inRun = this.#inRun.get(name);
    if (inRun) return useAt(...inRun);
    let unparsed: Mention | undefined;
    for (const { file, role, location } of this.sightings.get(name) ?? []) {
      if (role !== 'code') continue;
      const uses = this.#parse(file);
      // What does not parse is more likely a fixture or a template than code that runs.
      if (!uses && also === 'shared') unparsed ??= { role: 'config', location };
      const offset = uses?.free.get(name) ?? uses?.[also].get(name);
      if (offset !== undefined) return useAt(file, offset);
    }
    return unparsed;
  }

  #usesIn({ variables, globals }: FreeNames): ReadonlyMap<string, number> {
    return this.subject === 'global' ? new Map([...globals, ...variables]) : variables;
  }

  /** Nothing if the file does not parse. */
  #parse(file: SourceFile): Uses | undefined {
    if (this.#parsed.has(file)) return this.#parsed.get(file);
    let uses: Uses | undefined;
    try {
      const analysis = analyze(textIfAny(file.path), { filename: file.name });
      const names = freeNamesOf(analysis);
      const isShared = this.subject === 'global' && names.script?.isClassic;
      const vars = analysis.resolution.scopes[0]!.bindings.filter(({ kind }) => isShared && kind === 'var');
      uses = {
        free: this.#usesIn(names),
        declared: isShared ? names.script.declared : new Map(),
        shared: new Map(vars.map(({ name, node }) => [name, node.start])),
      };
    } catch (error) {
      if (!(error instanceof AlphanameError)) throw error;
    }
    this.#parsed.set(file, uses);
    return uses;
  }
}

export function useAt(file: SourceFile, offset: number): Mention {
  return { role: 'code', location: new LineIndex(textIfAny(file.path), file.name).locate(offset) };
}

/** For a name that changes although a config has it, because the user asked for that very name. */
export function reportMention(
  name: string,
  declared: Location,
  { location }: Mention,
  settings: Settings,
): Diagnostic[] {
  const message = `'${name}' is renamed as you asked, but ${location.file} still has the old name.`;
  const report = diagnose(settings, 'mentioned-name', message, declared, [
    { message: 'it is mentioned here', location },
  ]);
  return report ? [report] : [];
}
