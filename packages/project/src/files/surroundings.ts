// What the package.json and the tsconfig.json above a file say of it.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileKindOf, type Settings, type SourceType } from '@alphaname/scopes/internal';
import type { TextOptions } from '@alphaname/text';
import type { SourceFile } from './find';
import { nearest } from './paths';
import { readJson, readText } from './read';
import { readCompilerOptions, tsconfigIn } from './tsconfig';

const JSX_OPTIONS = ['jsxFactory', 'jsxFragmentFactory', 'reactNamespace'] as const;

/** Remembers what it has read, so one serves a whole run and no longer. */
export class Surroundings {
  readonly #isModulePackage = nearest((folder) => {
    const path = join(folder, 'package.json');
    return existsSync(path) ? declaresModules(path) : undefined;
  });

  readonly #jsxFactories = nearest((folder) => {
    const path = tsconfigIn(folder);
    return path === undefined ? undefined : readJsxFactories(path);
  });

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
      options: { filename: name, sourceType: sourceType === 'unambiguous' ? undefined : sourceType },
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
    return (mayHaveJsx && this.#jsxFactories(dirname(path))) || [];
  }
}

function declaresModules(path: string): boolean {
  try {
    return (readJson(path, path) as { type?: unknown }).type === 'module';
  } catch {
    // Test fixtures and templates have broken manifests. The content of the file decides, as with no manifest.
    return false;
  }
}

function readJsxFactories(path: string): string[] {
  const compilerOptions = readCompilerOptions(path);
  if (compilerOptions)
    return JSX_OPTIONS.map((key) => compilerOptions[key]).filter((name) => typeof name === 'string');
  // What the file itself says can still be found.
  const setting = new RegExp(`"(?:${JSX_OPTIONS.join('|')})"\\s*:\\s*"([^"]+)"`, 'g');
  return [...readText(path, path).matchAll(setting)].map(([, name]) => name!);
}
