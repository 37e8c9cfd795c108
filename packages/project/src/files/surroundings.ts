// What the package.json and the tsconfig.json above a file say of it.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileKindOf, type Settings, type SourceType } from '@alphaname/scopes/internal';
import type { TextOptions } from '@alphaname/text';
import { compilerFor } from '../components';
import type { SourceFile } from './find';
import { nearest } from './paths';
import { readManifest } from './read';
import { Tsconfigs } from './tsconfig';

const JSX_OPTIONS = ['jsxFactory', 'jsxFragmentFactory', 'reactNamespace'] as const;

/** Remembers what it has read, so one serves a whole run and no longer. */
export class Surroundings {
  readonly tsconfigs = new Tsconfigs();
  readonly #isModulePackage = nearest((folder) =>
    existsSync(join(folder, 'package.json')) ? readManifest(folder)?.type === 'module' : undefined,
  );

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
      settings: { ...settings, jsxFactories },
      options: {
        filename: name,
        sourceType: sourceType === 'unambiguous' ? undefined : sourceType,
        compiler: compilerFor({ path, name }),
      },
    };
  }

  /** `module` where the package settles what the extension leaves open. */
  sourceType(path: string): 'module' | undefined {
    const { language, moduleSystem } = fileKindOf(path) ?? {};
    return language === 'js' && !moduleSystem && this.#isModulePackage(dirname(path)) ? 'module' : undefined;
  }

  /** What the project's compiler calls for JSX. Nothing is read for a text that can hold no tag. */
  jsxFactories(path: string, text: string): readonly string[] {
    const language = fileKindOf(path)?.language;
    const mayHaveJsx =
      language !== 'ts' && language !== 'dts' && (text.includes('</') || text.includes('/>'));
    const configs = mayHaveJsx ? this.tsconfigs.allOf(path) : [];
    const names = configs.flatMap(({ options }) => JSX_OPTIONS.map((key) => options[key]));
    return [...new Set(names.filter((name) => typeof name === 'string'))];
  }
}
