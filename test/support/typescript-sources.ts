import { join } from 'node:path';
import { type Files, readFiles, ROOT } from './files';

function sourcesOf(name: string): Files {
  const isSource = (path: string): boolean => path.endsWith('.ts') && !/\b(tests|benchmarks)\b/.test(path);
  return readFiles(join(ROOT, 'node_modules', name, 'src'), isSource);
}

export const RXJS = sourcesOf('rxjs');
export const MOBX = sourcesOf('mobx');
/** Dense in conditional, mapped and inferred types, namespaces and merged declarations. */
export const ZOD = sourcesOf('zod');

export const TYPESCRIPT_LIBRARIES = Object.entries({ RxJS: RXJS, Zod: ZOD });
