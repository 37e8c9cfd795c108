import type { ProjectOptions } from '@alphaname/project';

/** What an alphaname.config file may hold. Paths in it start from its own folder. */
export interface Config extends ProjectOptions {
  /** Write FILE.map beside each file that is written. */
  readonly sourceMap?: boolean;
}

/** Gives back its argument, so that an editor can check and complete a config file. */
export function defineConfig(config: Config): Config {
  return config;
}
