// What the package.json and the tsconfig.json above a file say of it.
import { dirname, join } from 'node:path';
import { lazyPattern, remembering } from '@alphaname/core/internal';
import { fileKindOf, type PackageContext, type Settings, type SourceType } from '@alphaname/scopes/internal';
import type { TextOptions } from '@alphaname/text';
import { compilerFor } from '../components';
import type { SourceFile } from './find';
import { PackageSearch } from './package-search';
import { relativePosix } from './paths';
import { exists } from '../repository/disk';
import { isSharedFolder } from '../repository/listing';
import type { Repository } from '../repository/repository';
import { hidesOptions } from '../repository/tsconfig';

const JSX_OPTIONS = ['jsxFactory', 'jsxFragmentFactory', 'reactNamespace'] as const;
/** `pragma: 'h'`, `"jsxFactory": "R.h"`, `--jsx-factory=h` */
const FACTORY_SETTING =
  /\b(?:(?:jsx)?[pP]ragma(?:Frag)?|jsxFactory|jsxFragment(?:Factory)?|factory|fragment)["']?\s*[:=]\s*["'`]([$\w.]+)["'`]|--jsx-f(?:actory|ragment)[= ]([$\w.]+)/g;
const USUAL_FACTORIES = ['h', 'createElement', 'jsx', 'Fragment'];
const WORD = lazyPattern(String.raw`[$\p{ID_Continue}]+`, 'g');
/** The part of a statement that has the names: `import { a }`, `function b`, `const { c }`. */
const DECLARATION =
  /(?:^|[;}] )(?:import\b[^'"]*|(?:function|class|const|let|var) (?:\{[^{}]*|[^\s(=:;]+))/gm;

export class Surroundings {
  /** The JSX factories that the configs of bundlers and of Babel name, in a folder and up to its repository's root. */
  readonly #factoriesIn: (folder: string) => readonly string[] = remembering((folder: string) => {
    const above = dirname(folder);
    const isRoot = above === folder || exists(join(folder, '.git')) || isSharedFolder(above);
    const settings = [...this.repository.configsIn(folder).matchAll(FACTORY_SETTING)];
    return [
      ...settings.map(([, quoted, flag]) => (quoted ?? flag)!),
      ...(isRoot ? [] : this.#factoriesIn(above)),
    ];
  });

  readonly #search: PackageSearch;

  constructor(readonly repository: Repository) {
    this.#search = new PackageSearch(repository);
  }

  /** How a file is to be read, by what the user stated and else by what lies above it. */
  readingOf(
    { path, name }: SourceFile,
    text: string,
    settings: Settings,
    sourceType: SourceType | 'unambiguous' | undefined = this.sourceType(path),
  ): { settings: Settings; options: TextOptions } {
    const jsxFactories =
      settings.jsxFactories.length > 0 ? settings.jsxFactories : this.jsxFactories(path, text);
    return {
      settings: {
        ...settings,
        jsxFactories,
        ...(settings.naming && { mustBeUsed: this.#mustBeUsed(path) }),
        ...(settings.quote && { compiler: this.#compilerOf(path) }),
        conventions: { ...settings.conventions, package: this.#packageOf(path, text) },
      },
      options: {
        filename: name,
        sourceType: sourceType === 'unambiguous' ? undefined : sourceType,
        compiler: compilerFor({ path, name }),
      },
    };
  }

  #mustBeUsed(path: string): Settings['mustBeUsed'] {
    const isSet = (option: string): boolean =>
      this.repository.tsconfigs.allOf(path).some(({ options }) => options[option]);
    return { parameters: isSet('noUnusedParameters'), locals: isSet('noUnusedLocals') };
  }

  /** All that `readingOf` may consult for a file, whatever its text. Files that share a config share its objects. */
  factsOf(path: string): unknown[] {
    const { dependencies, path: inPackage, scriptTag } = this.#packageOf(path, '') ?? {};
    const configs = this.repository.tsconfigs
      .allOf(path)
      .flatMap((config) => [config.options, hidesOptions(config)]);
    return [
      this.sourceType(path),
      inPackage,
      dependencies,
      scriptTag?.(),
      ...configs,
      ...this.#factoriesIn(dirname(path)),
    ];
  }

  /** `module` where the package settles what the extension leaves open. */
  sourceType(path: string): 'module' | undefined {
    const { language, moduleSystem } = fileKindOf(path) ?? {};
    return language === 'js' && !moduleSystem && this.repository.packages.isModuleScope(path)
      ? 'module'
      : undefined;
  }

  /** What the project's compiler calls for JSX. Nothing is read for a text that can hold no tag. */
  jsxFactories(path: string, text: string): readonly string[] {
    if (!allowsJsx(path) || !mayHaveTag(text)) return [];
    const names = this.repository.tsconfigs.allOf(path).flatMap((config) => {
      const stated = JSX_OPTIONS.map((key) => config.options[key]).filter((name) => typeof name === 'string');
      const isSettled = config.options.jsxFactory ?? String(config.options.jsx).startsWith('react-jsx');
      return hidesOptions(config) && !isSettled ? [...stated, ...possibleFactories(text)] : stated;
    });
    return [...new Set([...names, ...this.#factoriesIn(dirname(path))])];
  }

  #compilerOf(path: string): Settings['compiler'] {
    const module =
      fileKindOf(path)?.language?.startsWith('ts') && this.repository.tsconfigs.of(path)?.options.module;
    return {
      refusesStringExports: /^es(6|2015|2020)$/i.test(String(module)),
      declaresAssertion: (name) => this.#search.assertions().has(name),
    };
  }

  #packageOf(path: string, text: string): PackageContext | undefined {
    const { packages, tsconfigs } = this.repository;
    const owner = [...packages.above(path)].find(({ isBroken }) => !isBroken);
    let dependencies = owner && packages.dependenciesOf(owner);
    // A config that has TypeScript check the file says as much as a dependency on it. Only CommonJS needs to know.
    const mayMatter = !dependencies?.has('typescript') && text.includes('module.exports');
    if (mayMatter && tsconfigs.allOf(path).some(({ options }) => options.checkJs))
      dependencies = new Set(dependencies).add('typescript');
    return (
      dependencies && {
        dependencies,
        path: relativePosix(owner?.folder ?? dirname(path), path),
        readsName: owner && (() => this.#search.readsName(owner)),
        scriptTag: owner && (() => this.#search.scriptTagsOf(owner).get(path)),
      }
    );
  }
}

export function allowsJsx(path: string): boolean {
  const language = fileKindOf(path)?.language;
  return language !== 'ts' && language !== 'dts';
}

export function mayHaveTag(text: string): boolean {
  return text.includes('</') || text.includes('/>');
}

/** The usual ones, and whatever the file imports or declares at its top and then never spells again. */
function possibleFactories(text: string): string[] {
  const counts = new Map<string, number>();
  for (const [word] of text.matchAll(WORD())) counts.set(word, (counts.get(word) ?? 0) + 1);
  const declared = text.match(DECLARATION)?.join(' ').match(WORD()) ?? [];
  return [...USUAL_FACTORIES, ...declared.filter((word) => counts.get(word) === 1)];
}
