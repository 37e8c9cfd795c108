// The JSX factory that only a bundler's or Babel's config names.
import { dirname, join } from 'node:path';
import { exists } from '../repository/disk';
import { isSharedFolder } from '../repository/listing';
import type { Repository } from '../repository/repository';

/** `pragma: 'h'`, `"jsxFactory": "R.h"`, `--jsx-factory=h` */
const SETTING =
  /\b(?:(?:jsx)?[pP]ragma(?:Frag)?|jsxFactory|jsxFragment(?:Factory)?|factory|fragment)["']?\s*[:=]\s*["'`]([$\w.]+)["'`]|--jsx-f(?:actory|ragment)[= ]([$\w.]+)/g;

export class BundlerJsx {
  readonly #byFolder = new Map<string, readonly string[]>();

  constructor(private readonly repository: Repository) {}

  /** What the configs in a file's folder and above it name, up to the root of its repository. */
  around(path: string): readonly string[] {
    const folder = dirname(path);
    if (folder === path) return [];
    if (!this.#byFolder.has(folder)) {
      const above =
        exists(join(folder, '.git')) || isSharedFolder(dirname(folder)) ? [] : this.around(folder);
      const settings = [...this.repository.configsIn(folder).matchAll(SETTING)];
      this.#byFolder.set(folder, [...settings.map(([, quoted, flag]) => (quoted ?? flag)!), ...above]);
    }
    return this.#byFolder.get(folder)!;
  }
}
