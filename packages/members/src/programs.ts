import { dirname, resolve } from 'node:path';
import type { SourceText, World } from './model';
import { ts } from './typescript';

/** For files that no tsconfig covers: the newest language, and modules found as a bundler finds them. */
const DEFAULTS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
};

const FORCED: ts.CompilerOptions = { allowJs: true, noEmit: true, noCheck: false, maxNodeModuleJsDepth: 0 };

/** The files of a run that are compiled together. */
export interface Group {
  readonly tsconfig: string | undefined;
  readonly files: readonly SourceText[];
}

/** Builds TypeScript's programs from texts in memory. */
export class Programs {
  readonly groups: readonly Group[];
  /** Libraries are most of what a program parses, and the same in each. */
  readonly #libraries = new Map<string, ts.SourceFile | undefined>();
  readonly #files: ReadonlyMap<string, SourceText>;

  constructor(
    files: readonly SourceText[],
    private readonly world?: Pick<World, 'sourceOf'>,
  ) {
    this.#files = new Map(files.map((file) => [resolve(file.path), file]));
    const groups = new Map<string | undefined, SourceText[]>(files.map(({ tsconfig }) => [tsconfig, []]));
    for (const file of files) groups.get(file.tsconfig)!.push(file);
    this.groups = [...groups].map(([tsconfig, files]) => ({ tsconfig, files }));
  }

  /** The file of the run that TypeScript knows by this name. */
  fileAt(fileName: string): SourceText | undefined {
    return this.#files.get(resolve(fileName));
  }

  /** With `textOf`, the program has other texts and is only checked, so most of its JSDoc is not parsed. */
  create({ tsconfig, files }: Group, textOf?: (file: SourceText) => string): ts.Program {
    const config = tsconfig === undefined ? undefined : readConfig(tsconfig);
    // Before version 6 every package under @types was loaded, and most projects still count on that.
    const options = { types: ['*'], ...(config?.options ?? DEFAULTS), ...FORCED };
    const host = ts.createCompilerHost(options);
    const readFromDisk = host.getSourceFile.bind(host);
    host.getCurrentDirectory = () => dirname(tsconfig ?? files[0]!.path);
    host.getSourceFile = (fileName, format) => {
      const { languageVersion, impliedNodeFormat } = format as ts.CreateSourceFileOptions;
      const file = this.fileAt(fileName);
      if (file && !textOf) return ts.createSourceFile(fileName, file.text, format);
      if (file && textOf) {
        const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
        return ts.createSourceFile(fileName, textOf(file), {
          ...(format as ts.CreateSourceFileOptions),
          jsDocParsingMode,
        });
      }
      const read = (): ts.SourceFile | undefined =>
        readFromDisk(fileName, {
          ...(format as ts.CreateSourceFileOptions),
          jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
        });
      if (!isInstalled(fileName)) return read();
      const key = `${fileName} ${languageVersion} ${impliedNodeFormat}`;
      if (!this.#libraries.has(key)) this.#libraries.set(key, read());
      return this.#libraries.get(key);
    };
    const cache = ts.createModuleResolutionCache(
      host.getCurrentDirectory(),
      (name) => host.getCanonicalFileName(name),
      options,
    );
    host.getModuleResolutionCache = () => cache;
    host.resolveModuleNameLiterals = (literals, importer, _, __, source) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(source, literal, options);
        const found = ts.resolveModuleName(literal.text, importer, options, host, cache, undefined, mode);
        return this.#followToSource(found, importer, literal.text);
      });
    const roots = new Set([...files.map(({ path }) => path), ...(config?.fileNames ?? [])]);
    return ts.createProgram([...roots], options, host);
  }

  /** TypeScript stops at `dist/index.d.ts`, if that is built at all, and knows no bundler's aliases. */
  #followToSource(
    found: ts.ResolvedModuleWithFailedLookupLocations,
    importer: string,
    specifier: string,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const { resolvedModule } = found;
    const known = resolvedModule && this.fileAt(resolvedModule.resolvedFileName);
    // The hand-written types of a JavaScript file are for TypeScript files.
    const isDescribed = known && /\.d\.[cm]?ts$/.test(known.path) && /\.[cm]?jsx?$/.test(importer);
    const from = this.fileAt(importer);
    const path = known && !isDescribed ? known.path : from && this.world?.sourceOf(from.path, specifier);
    const extension = path && /(\.d)?\.[cm]?[jt]sx?$/.exec(path)?.[0];
    // Reached through a link in node_modules, a workspace's JavaScript would count as a library's, and not be read.
    return extension
      ? { resolvedModule: { resolvedFileName: path.replaceAll('\\', '/'), extension } }
      : found;
  }
}

/** Of the language's own declarations, which come with our copy of TypeScript. */
const LIB_FOLDER = ts
  .getDefaultLibFilePath({})
  .replaceAll('\\', '/')
  .replace(/[^/]+$/, '');

export function isLanguageLibrary(fileName: string): boolean {
  return fileName.startsWith(LIB_FOLDER);
}

export function isInstalled(fileName: string): boolean {
  return fileName.includes('/node_modules/') || isLanguageLibrary(fileName);
}

/** As much of it as can be read. What is missing makes types `any`, and that only pins more. */
function readConfig(path: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host);
}
