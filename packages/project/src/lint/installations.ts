// Finds the ESLint that lints a file: the one that the nearest config would load. Versions 7 to 10 will do.
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { isWithin, nearest } from '../files/paths';
import { isFile } from '../repository/disk';
import { Packages } from '../repository/packages';
import type { Config } from './model';

interface Engine {
  calculateConfigForFile(path: string): Promise<Config | undefined>;
  isPathIgnored(path: string): Promise<boolean>;
}

type EngineClass = new (options: object) => Engine;

interface Api {
  readonly ESLint: EngineClass & { readonly version: string };
  readonly Linter: new (options?: object) => {
    verify(text: string, config: object): unknown;
    defineRule(id: string, rule: object): void;
  };
}

const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);
const ESLINTRCS = ['', '.js', '.cjs', '.json', '.yaml', '.yml'].map((extension) => `.eslintrc${extension}`);

const fileAmong = (folder: string, names: readonly string[]): string | undefined =>
  names.map((name) => join(folder, name)).find(isFile);

export class Installations {
  readonly #packages = new Packages();

  readonly #flat = nearest((folder) => {
    const config = fileAmong(folder, FLAT_CONFIGS);
    return config === undefined ? undefined : new Installation(folder, config);
  });

  readonly #legacy = nearest((folder) => {
    const owner = this.#packages.at(folder);
    if (!fileAmong(folder, ESLINTRCS) && !owner?.manifest.eslintConfig) return undefined;
    // Such configs cascade, while `.eslintignore` is read from the folder that ESLint is run in.
    return new Installation(!owner && isWithin(folder, this.cwd) ? this.cwd : folder, undefined);
  });

  constructor(private readonly cwd: string) {}

  /** Nothing for a file with no config above it. */
  async of(
    path: string,
  ): Promise<{ eslint: Installation; config: Config | 'ignored' | undefined } | undefined> {
    const nearestTo = (inner: string): Installation | undefined =>
      this.#flat(dirname(inner)) ?? this.#legacy(dirname(inner));
    const eslint = nearestTo(path);
    try {
      return eslint && { eslint, config: await eslint.configOf(path) };
    } catch (error) {
      // An example or a fixture may have a config that cannot be loaded, and that the project never asks for.
      const outer = nearestTo(eslint!.folder);
      if ((await outer?.configOf(path)) === 'ignored') return { eslint: outer!, config: 'ignored' };
      throw error;
    }
  }
}

export class Installation {
  readonly #require: NodeJS.Require;
  readonly #globals = new Map<string, string[]>();
  /** A flat config says the same of a file that it ignores and of one that it is not for. `forAll` is for each. */
  #engines: { readonly own: Engine; readonly forAll: Engine } | undefined;

  constructor(
    readonly folder: string,
    /** Absent for an `.eslintrc`. */
    private readonly flatConfig: string | undefined,
  ) {
    this.#require = createRequire(join(folder, 'package.json'));
  }

  async configOf(path: string): Promise<Config | 'ignored' | undefined> {
    const Engine = this.#engineClass();
    const engine = (more?: object): Engine =>
      new Engine({ cwd: this.folder, overrideConfigFile: this.flatConfig, ...more });
    try {
      const { own, forAll } = (this.#engines ??= {
        own: engine(),
        forAll: engine(this.flatConfig ? { overrideConfig: { files: ['**/*.*'] } } : {}),
      });
      if (!(await own.isPathIgnored(path))) return await own.calculateConfigForFile(path);
      return (await forAll.isPathIgnored(path)) ? 'ignored' : undefined;
    } catch (cause) {
      const why = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`ESLint cannot read its config in ${this.#place}: ${why}`, { cause });
    }
  }

  /** Those of the language's version and of the config. A rule is shown them, even in an empty program. */
  globalsOf({ languageOptions, env, globals }: Config): string[] {
    const { ecmaVersion, sourceType, globals: listed = {} } = languageOptions ?? {};
    const given = this.#isFlat
      ? { languageOptions: { ecmaVersion, sourceType, globals: listed } }
      : { env, globals };
    const key = JSON.stringify(given);
    if (!this.#globals.has(key)) {
      const create = (context: ProbeContext): object => {
        const { variables } = (context.sourceCode ?? context.getSourceCode()).scopeManager.globalScope;
        this.#globals.set(
          key,
          variables.map(({ name }) => name),
        );
        return {};
      };
      const linter = new this.#api.Linter({ configType: this.#isFlat ? 'flat' : 'eslintrc' });
      if (!this.#isFlat) linter.defineRule('probe/globals', { create });
      const plugins = this.#isFlat ? { probe: { rules: { globals: { create } } } } : [];
      linter.verify(';', { ...given, plugins, rules: { 'probe/globals': 'error' } });
    }
    return this.#globals.get(key) ?? [];
  }

  /** Version 9 changed which form `ESLint` reads, and keeps the other elsewhere. */
  #engineClass(): EngineClass {
    const { ESLint } = this.#api;
    if (this.#isFlat === Number.parseInt(ESLint.version) >= 9) return ESLint;
    const others = this.#require('eslint/use-at-your-own-risk') as Partial<Record<string, EngineClass>>;
    const Engine = others[this.#isFlat ? 'FlatESLint' : 'LegacyESLint'];
    if (!Engine)
      throw new Error(`ESLint ${ESLint.version} does not read the kind of config in ${this.#place}.`);
    return Engine;
  }

  get #api(): Api {
    try {
      return this.#require('eslint') as Api;
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
      throw new Error(`naming: 'eslint' needs ESLint, but it is not installed in ${this.#place}.`, { cause });
    }
  }

  get #isFlat(): boolean {
    return this.flatConfig !== undefined;
  }

  get #place(): string {
    return relative(process.cwd(), this.folder) || 'this folder';
  }
}

interface ProbeContext {
  readonly sourceCode?: {
    readonly scopeManager: { readonly globalScope: { readonly variables: { name: string }[] } };
  };
  getSourceCode(): NonNullable<ProbeContext['sourceCode']>;
}
