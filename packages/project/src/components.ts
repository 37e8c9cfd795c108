// Finds the compiler that reads a Vue or Svelte component: the one that the component's own project has installed.
import type * as Modules from 'node:module';
import { dirname } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { append, type FileKind, fileKindOf } from '@alphaname/scopes/internal';
import type { SourceFile } from './files/find';
import { readJson } from './files/read';

type Framework = NonNullable<FileKind['framework']>;

const COMPILERS: Readonly<Record<Framework, { entry: string; oldestMajor: number; title: string }>> = {
  vue: { entry: 'vue/compiler-sfc', oldestMajor: 3, title: 'Vue 3' },
  svelte: { entry: 'svelte/compiler', oldestMajor: 4, title: 'Svelte 4 or 5' },
};

/** Loads the compiler for a component, or throws if it has none. Any other file needs none. */
export function compilerFor({ path, name }: SourceFile): object | undefined {
  const framework = fileKindOf(path)?.framework;
  if (!framework) return undefined;
  const entry = findCompiler(framework, path);
  if (!entry)
    throw new AlphanameError('unsupported', `${name} cannot be read. ${adviceFor(framework)}`, {
      code: 'no-compiler',
    });
  try {
    return requireFrom(path)(entry) as object;
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0];
    throw new AlphanameError(
      'unsupported',
      `${name} cannot be read, because '${COMPILERS[framework].entry}' fails to load: ${reason}`,
      { code: 'no-compiler', cause },
    );
  }
}

/** Leaves out the components that have no compiler, with one note for each framework. It loads no compiler. */
export function withoutUnreadable<File extends SourceFile>(found: {
  files: File[];
  notes: Diagnostic[];
}): { files: File[]; notes: Diagnostic[] } {
  const hasCompiler = new Map<string, boolean>();
  const unread = new Map<Framework, string[]>();
  const files = found.files.filter(({ path, name }) => {
    const framework = fileKindOf(path)?.framework;
    if (!framework) return true;
    const key = `${framework} ${dirname(path)}`;
    if (!hasCompiler.has(key)) hasCompiler.set(key, findCompiler(framework, path) !== undefined);
    if (!hasCompiler.get(key)) append(unread, framework, name);
    return hasCompiler.get(key);
  });
  const notes = [...unread].map(([framework, [first, ...others]]): Diagnostic => {
    const more = others.length === 1 ? '1 more component' : `${others.length} more components`;
    const subject = others.length > 0 ? `${first} and ${more} were` : `${first} was`;
    return {
      code: 'no-compiler',
      severity: 'note',
      message: `${subject} not read. ${adviceFor(framework)}`,
      related: [],
    };
  });
  return { files, notes: [...found.notes, ...notes] };
}

function adviceFor(framework: Framework): string {
  const { entry, title } = COMPILERS[framework];
  return `That takes '${entry}': install ${title} in the project (npm install ${framework}).`;
}

function findCompiler(framework: Framework, component: string): string | undefined {
  const { entry, oldestMajor } = COMPILERS[framework];
  const project = requireFrom(component);
  try {
    const { version } = readJson(project.resolve(`${framework}/package.json`), framework) as {
      version: string;
    };
    return parseInt(version, 10) >= oldestMajor ? project.resolve(entry) : undefined;
  } catch {
    return undefined;
  }
}

/** Loaded late, because a project without components would start later for it. */
function requireFrom(path: string): NodeJS.Require {
  return (require('node:module') as typeof Modules).createRequire(path);
}
