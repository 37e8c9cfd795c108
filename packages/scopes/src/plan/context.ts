import type { Settings } from '../options/settings';
import type { Resolution } from '../resolve/model';
import type { Linkage } from './model';
import type { Locate, ScopePaths } from './places';

/** What every step of planning one program reads. */
export interface Context {
  readonly resolution: Resolution;
  readonly settings: Settings;
  readonly locate: Locate;
  readonly scopePaths: ScopePaths;
  readonly linkage?: Linkage;
}
