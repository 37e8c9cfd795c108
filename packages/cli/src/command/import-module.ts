import { pathToFileURL } from 'node:url';

/** This stays out of the command's bundle, because code that is loaded as bytecode cannot call `import()`. */
export function importModule(path: string): Promise<{ readonly default?: unknown }> {
  return import(pathToFileURL(path).href) as Promise<object>;
}
