import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));

const read = (path) => ({ filename: path, text: readFileSync(join(MODULES, path), 'utf8') });

function readTree(folder, extension) {
  return readdirSync(join(MODULES, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => read(join(folder, name)));
}

/** Each gives a list of files. */
export const INPUTS = {
  'three.cjs': () => [read('three/build/three.cjs')],
  'typescript.js': () => [read('typescript/lib/typescript.js')],
  "three's src/": () => readTree('three/src', '.js'),
  "RxJS's src/": () => readTree('rxjs/src', '.ts'),
};
