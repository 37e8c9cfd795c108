// Members are planned once, for all the files, before any is examined. This tells @alphaname/members what lies around
// the run, and hands each file its share of the plan.
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import {
  namesInTemplate,
  planMembers,
  type PublicModules,
  type SourceText,
  type World,
} from '@alphaname/members';
import {
  fileKindOf,
  isAmong,
  type MemberDeclaration,
  membersRead,
  type NamesRead,
  type Pin,
  type Settings,
  settingsIn,
} from '@alphaname/scopes/internal';
import { analyze } from '@alphaname/text';
import { decode } from '../files/encoding';
import { hashOf } from '../change/patch';
import { relativePosix } from '../files/paths';
import { readSource } from '../files/read';
import { partsThatCount } from '../outside/parts';
import type { ExportFacts } from '../link/for-members';
import type { Context } from './context';
import { findEntries, settled } from './link-inputs';
import type { Input } from './model';

/** The inputs with their members. None if a file cannot be read: it might use any name. */
export function withMembers(
  inputs: readonly Input[],
  exportFacts: ExportFacts,
  context: Context,
): readonly Input[] {
  const { job, settings, steps, repository } = context;
  const read: Input[] = [];
  const scripts: SourceText[] = [];
  const components: SourceText[] = [];
  for (const input of inputs) {
    const { path, name } = input;
    steps.attempt(() => {
      const bytes = input.bytes ?? readSource(path, name);
      read.push({ ...input, hash: input.hash ?? hashOf(bytes) });
      const text = decode(bytes)?.text;
      if (text === undefined) return;
      // A file with no extension is a script, but none that TypeScript reads.
      if (fileKindOf(path)?.role !== 'script') components.push({ path, name, text });
      else scripts.push({ path, name, text, tsconfig: repository.tsconfigs.of(path)?.path });
    }, name);
  }
  if (steps.hasErrors || scripts.length === 0) return steps.hasErrors ? [] : read;

  const plan = planMembers({
    files: scripts,
    settings,
    onlyRequested: job.options.members === undefined,
    takesNamespaces: (job.options.exports ?? 'preserve') !== 'preserve',
    world: Object.assign(new MemberWorld(scripts, components, inputs, context), exportFacts),
    series: job.holdsChange ? repository : undefined,
    progress: steps.listener.progress,
  });
  steps.report(plan.diagnostics);
  return read.map((input) => ({ ...input, members: plan.files.get(input.path) }));
}

interface Read {
  readonly members: NamesRead[];
  readonly traits: MemberDeclaration[];
}

export class MemberWorld implements Omit<World, keyof ExportFacts> {
  readonly publicModules: readonly PublicModules[];
  readonly #read = new Map<string, Read>();
  readonly #inputs: ReadonlyMap<string, Input>;
  readonly #scripts: ReadonlyMap<string, SourceText>;

  constructor(
    scripts: readonly SourceText[],
    /** The files of the run whose members are not rewritten. */
    private readonly components: readonly SourceText[],
    inputs: readonly Input[],
    private readonly context: Context,
  ) {
    this.#scripts = new Map(scripts.map((script) => [script.path, script]));
    this.#inputs = new Map(inputs.map((input) => [input.path, input]));
    const { cwd, options } = context.job;
    const entries = findEntries(options.entry, cwd);
    const stay = options.exports === 'internal';
    const packages = context.outside().packages.map((found) => settled(found, entries));
    this.publicModules = [
      { name: 'an entry', paths: entries, stay: true },
      ...packages.map(({ name, paths, own, untraced }) => ({ name, paths: untraced ? own : paths, stay })),
    ];
  }

  mentionsOf(words: ReadonlySet<string>): Map<string, Location> {
    const outside = this.context.outside();
    const sightings = outside.search(words);
    const mentions = new Map([...sightings].map(([word, [first]]) => [word, first!.location]));
    const others = words.size > 0 ? [...outside.snapshots, ...outside.pages] : [];
    const texts = others.map((file) => ({
      ...file,
      text: partsThatCount(outside.repository.textOf(file.path), file.path),
    }));
    for (const { name, text } of [...texts, ...this.components]) {
      const lines = new LineIndex(text, name);
      for (const [word, offset] of namesInTemplate(text))
        if (words.has(word) && !mentions.has(word)) mentions.set(word, lines.locate(offset));
    }
    return mentions;
  }

  sourceOf(importer: string, specifier: string): string | undefined {
    return this.context.locator().sourceOf(importer, specifier);
  }

  pinInFile(path: string, member: string): Pin | undefined {
    const { settings } = this.context;
    const own = settingsIn(settings, this.#scripts.get(path)!.name);
    if (own.keep?.(member)) return { cause: 'keep' };
    const convention = this.#readIn(path).members.find(({ names }) => isAmong(names, member));
    if (convention) return { cause: 'convention', detail: convention.because };
    return namingOf(own) === namingOf(settings) ? undefined : { cause: 'overridden' };
  }

  traitsIn(path: string): readonly MemberDeclaration[] {
    return settingsIn(this.context.settings, this.#scripts.get(path)!.name).naming
      ? this.#readIn(path).traits
      : [];
  }

  /** What the conventions of a file's frameworks say, and what `naming` sees in it. */
  #readIn(path: string): Read {
    let read = this.#read.get(path);
    if (read) return read;
    const file = this.#scripts.get(path)!;
    const { job, settings: all } = this.context;
    const { settings, options } = this.context.surroundings.readingOf(
      file,
      file.text,
      settingsIn(all, file.name),
      job.options.sourceType,
    );
    try {
      const { resolution, locate } = analyze(file.text, options);
      const declared = settings.naming?.declarationsIn(
        resolution,
        locate,
        this.#inputs.get(path)!.valueTypes,
      );
      read = {
        traits: (declared?.members ?? []).map((each) => ({
          ...each,
          traits: { ...each.traits, file: file.name },
        })),
        members: membersRead(resolution, settings.conventions),
      };
    } catch (error) {
      // Examining the file will report it, and that holds the run back.
      if (!(error instanceof AlphanameError)) throw error;
      read = { members: [], traits: [] };
    }
    this.#read.set(path, read);
    return read;
  }

  nameOf(path: string): string {
    return relativePosix(this.context.job.cwd, path);
  }
}

function namingOf({ rules, idiomatic }: Settings): string {
  return `${rules.targets.join()} ${idiomatic}`;
}
