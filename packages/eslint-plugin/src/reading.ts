// How to read the text that ESLint hands over. It is parsed again by our own parser, so that the fix is
// `renameSource`'s whichever parser ESLint uses.
import { relative, resolve } from 'node:path';
import type { Rule } from 'eslint';
import { Repository, Surroundings } from '@alphaname/project/internal';
import { fileKindOf, type Settings, type SourceType } from '@alphaname/scopes/internal';
import type { TextOptions } from '@alphaname/text';

export interface Reading {
  readonly settings: Settings;
  readonly options: TextOptions;
  /** A processor cut the text out of a page or a component, whose other parts may use its top-level names. */
  readonly sharesTopLevel: boolean;
}

/** Nothing for a file that is neither a script nor a component. */
export function readingOf(context: Rule.RuleContext, settings: Settings): Reading | undefined {
  const { cwd, filename, physicalFilename, sourceCode } = context;
  const { role = 'script' } = fileKindOf(filename) ?? {};
  if (role !== 'script' && role !== 'component') return undefined;

  const path = resolve(cwd, filename);
  const file = { path, name: relative(cwd, path) };
  // A new one each time, because an editor's process outlives changes to package.json and tsconfig.json.
  const read = new Surroundings(new Repository(cwd)).readingOf(
    file,
    sourceCode.text,
    settings,
    statedSourceType(context),
  );
  return {
    // The package's dependencies are left out, so that the same conventions apply as in `renameSource`.
    settings: { ...read.settings, conventions: settings.conventions },
    options: read.options,
    sharesTopLevel: physicalFilename !== filename && fileKindOf(physicalFilename)?.role !== 'asset',
  };
}

/**
 * `module` is ESLint's default for every .js file, CommonJS or not, so it proves nothing.
 * And typescript-eslint's parser accepts `import` whatever the setting.
 */
function statedSourceType({ languageOptions, sourceCode }: Rule.RuleContext): SourceType | undefined {
  const { sourceType, parserOptions } = languageOptions;
  if (sourceType === 'module' || sourceCode.ast.body.some(({ type }) => /^(TS)?(Import|Export)/.test(type)))
    return undefined;
  return parserOptions?.ecmaFeatures?.globalReturn ? 'commonjs' : sourceType;
}
