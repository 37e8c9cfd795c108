import ts from 'typescript';
import type { Files } from './files';

const FOLDER = '/sources/';
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.React,
};

const libraries = new Map<string, ts.SourceFile | undefined>();

/** A strict program of files that are only in memory. */
export function programOf(files: Files): ts.Program {
  const texts = new Map(Object.entries(files).map(([path, text]) => [FOLDER + path, text]));
  const disk = ts.createCompilerHost(OPTIONS);
  return ts.createProgram([...texts.keys()], OPTIONS, {
    ...disk,
    directoryExists: () => true,
    fileExists: (path) => texts.has(path),
    getSourceFile(path, version) {
      if (texts.has(path)) return ts.createSourceFile(path, texts.get(path)!, version, true);
      if (!libraries.has(path)) libraries.set(path, disk.getSourceFile(path, version));
      return libraries.get(path);
    },
  });
}

export function sourceFileOf(program: ts.Program, path: string): ts.SourceFile {
  return program.getSourceFile(FOLDER + path)!;
}

/** Each error as its file and code. The message is left out, since it spells the names. */
export function typeErrors(files: Files): string[] {
  return ts
    .getPreEmitDiagnostics(programOf(files))
    .map(({ file, code }) => `${file?.fileName.slice(FOLDER.length)}: TS${code}`)
    .sort();
}

export function compileToCommonJs(text: string, fileName: string): string {
  return ts.transpileModule(text, { fileName, compilerOptions: OPTIONS }).outputText;
}
