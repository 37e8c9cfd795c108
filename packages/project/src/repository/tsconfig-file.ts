// Reads one tsconfig with all that it extends. What cannot be read is noted, and the rest still counts.
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import type { ResolverFactory } from 'oxc-resolver';
import { parseJsonc } from '../files/jsonc';
import { relativePosix } from '../files/paths';
import { readText } from '../files/read';
import { isFile } from './disk';
import { type InputSpecs, matchInputs } from './tsconfig-inputs';

/** Every path in them is absolute. Those that are not listed here are as the file has them. */
export interface CompilerOptions {
  readonly baseUrl?: string;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  readonly rootDir?: string;
  readonly rootDirs?: readonly string[];
  readonly outDir?: string;
  readonly declarationDir?: string;
  readonly moduleSuffixes?: readonly string[];
  readonly [option: string]: unknown;
}

export interface ConfigProblem {
  /** A sentence without its full stop. */
  readonly message: string;
  /** Its file is an absolute path. */
  readonly location: Location;
  /** The file that it names by a path, if the problem is that there is none. */
  readonly missing?: string;
}

export interface Tsconfig {
  readonly path: string;
  readonly options: CompilerOptions;
  readonly outDir: string | undefined;
  readonly declarationDir: string | undefined;
  /** By default the config's folder, as since TypeScript 6. `sourcesOf` knows the earlier default too. */
  readonly rootDir: string;
  /** The paths of the configs that it extends, directly or not. */
  readonly bases: readonly string[];
  /** The paths of the configs that it refers to. */
  readonly references: readonly string[];
  /** If there is one, an option that is not set here may still be set. */
  readonly problems: readonly ConfigProblem[];
  readonly inputs: InputSpecs;
  /** Whether `files`, `include` and `exclude` take in a file. */
  readonly includes: (path: string) => boolean;
}

type Fields = Record<string, unknown>;

/** One file of a chain of `extends`. */
interface Layer {
  readonly path: string;
  readonly fields: Fields;
}

export class TsconfigReader {
  #resolver: ResolverFactory | undefined;

  read(path: string): Tsconfig {
    const problems: ConfigProblem[] = [];
    const layers = this.#layers(path, [], problems);
    const folder = dirname(path);
    const options = optionsOf(layers, folder);
    const { outDir, declarationDir, rootDir = folder } = options;

    const [files, include, exclude] = ['files', 'include', 'exclude'].map((key) => {
      const layer = layers.findLast(({ fields }) => Array.isArray(fields[key]));
      return layer && strings(layer.fields[key]).map((spec) => absolute(spec, dirname(layer.path), folder));
    });
    const inputs = {
      files: files ?? [],
      include: include ?? (files ? [] : [join(folder, '**/*')]),
      exclude: exclude ?? strings([outDir, declarationDir]),
      allowJs: Boolean(options.allowJs ?? options.checkJs),
    };
    const references = strings(
      [layers.at(-1)!.fields.references].flat().map((entry) => record(entry).path),
    ).map((reference) => resolve(folder, reference, reference.endsWith('.json') ? '' : 'tsconfig.json'));
    for (const reference of references.filter((one) => !isFile(one))) {
      const message = `This config refers to ${relativePosix(folder, reference)}, which does not exist`;
      problems.push({ message, location: { file: path, line: 1, column: 1 }, missing: reference });
    }
    const bases = layers.slice(0, -1).map((layer) => layer.path);
    const includes = matchInputs(inputs);
    return { path, options, outDir, declarationDir, rootDir, bases, references, problems, inputs, includes };
  }

  /** The bases first, so that a later layer overrides an earlier one. */
  #layers(path: string, heirs: readonly string[], problems: ConfigProblem[]): Layer[] {
    const { text, fields } = readFields(path, problems);
    const chain = [...heirs, path];
    const bases = strings([fields.extends].flat()).flatMap((specifier) => {
      const isPath = isAbsolute(specifier) || /^\.\.?[\\/]/.test(specifier);
      const written = isPath ? absolute(specifier, dirname(path)) : undefined;
      const base = written ? [written, `${written}.json`].find(isFile) : this.#installed(specifier, path);
      if (base && !chain.includes(base)) return this.#layers(base, chain, problems);
      const why = base
        ? 'which extends it in turn'
        : isPath
          ? 'which does not exist'
          : 'which is not installed';
      problems.push({
        message: `This config extends '${specifier}', ${why}`,
        location: new LineIndex(text, path).locate(Math.max(0, text.indexOf(JSON.stringify(specifier)))),
        missing: base ? undefined : written,
      });
      return [];
    });
    return [...bases, { path, fields }];
  }

  #installed(specifier: string, heir: string): string | undefined {
    this.#resolver ??= new (require('oxc-resolver') as typeof import('oxc-resolver')).ResolverFactory({
      conditionNames: ['node', 'require', 'types'],
      extensions: ['.json'],
      mainFields: ['tsconfig'],
      mainFiles: ['tsconfig'],
      nodePath: false,
    });
    const { path } = this.#resolver.sync(dirname(heir), specifier);
    return path?.endsWith('.json') ? path : undefined;
  }
}

function readFields(path: string, problems: ConfigProblem[]): { text: string; fields: Fields } {
  let text = '';
  const note = (message: string, offset = 0): void =>
    void problems.push({ message, location: new LineIndex(text, path).locate(offset) });
  try {
    text = readText(path, basename(path));
  } catch (error) {
    if (!(error instanceof AlphanameError)) throw error;
    note(error.message.replace(/\.$/, ''));
  }
  const { value = {}, fault } = parseJsonc(text);
  if (fault) note(`This config does not parse: ${fault.message}`, fault.offset);
  else if (value !== record(value)) note('This config is not an object');
  return { text, fields: record(value) };
}

function optionsOf(layers: readonly Layer[], folder: string): CompilerOptions {
  const options: Fields = {};
  const origins = new Map<string, string>();
  for (const { path, fields } of layers) {
    if (basename(path) === 'jsconfig.json') options.allowJs = true;
    for (const [key, value] of Object.entries(record(fields.compilerOptions))) {
      // `null` takes back what a base has set.
      options[key] = value ?? undefined;
      origins.set(key, dirname(path));
    }
  }

  const pathsIn = (value: unknown, from: string | undefined): string[] =>
    strings(value).map((path) => absolute(path, from!, folder));
  for (const key of ['baseUrl', 'rootDir', 'outDir', 'declarationDir'])
    options[key] = pathsIn([options[key]], origins.get(key))[0];
  options.rootDirs &&= pathsIn(options.rootDirs, origins.get('rootDirs'));
  options.moduleSuffixes &&= strings(options.moduleSuffixes);
  const pathsBase = (options.baseUrl as string | undefined) ?? origins.get('paths');
  options.paths &&= Object.fromEntries(
    Object.entries(record(options.paths)).map(([pattern, paths]) => [pattern, pathsIn(paths, pathsBase)]),
  );
  return options;
}

/** A path starts at the file that has it, and `${configDir}` at the config that is being read. */
function absolute(path: string, from: string, configDir = from): string {
  return resolve(
    from,
    path.replaceAll('\\', '/').replace(/^\$\{configDir\}/i, () => `${configDir}/`),
  );
}

function strings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

function record(value: unknown): Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Fields) : {};
}
