import type * as Shadowings from '../naming/shadowing';
import type { Shadowing } from '../naming/shadowing';
import type { Declarations } from '../naming/traits';
import { normalizePath } from '../options/requested-names';
import type { Settings } from '../options/settings';
import type { Resolution } from '../resolve/model';
import type { Grant } from './claim';
import type { Linkage } from './model';
import { type Locate, ScopePaths } from './places';

declare function require(path: string): unknown;

/** What every step of planning one program reads. */
export interface Context {
  readonly resolution: Resolution;
  readonly settings: Settings;
  readonly locate: Locate;
  readonly scopePaths: ScopePaths;
  /** Present under `naming`, and under a rule on shadowing. */
  readonly declarations: Declarations | undefined;
  readonly shadowing: Shadowing | undefined;
  readonly linkage?: Linkage;
  /** Is told of each name that a scope's undo log records. The playground shows them. */
  readonly onLog?: (grant: Grant) => void;
}

export function contextOf(
  resolution: Resolution,
  settings: Settings,
  locate: Locate,
  linkage?: Linkage,
  onLog?: Context['onLog'],
): Context {
  const declarations = settings.naming?.declarationsIn(resolution, locate, settings.valueTypes);
  const shadowing =
    settings.shadowing &&
    new (require('../naming/shadowing') as typeof Shadowings).Shadowing(
      settings.shadowing,
      resolution,
      locate,
    );
  return {
    resolution,
    settings,
    locate,
    scopePaths: new ScopePaths(),
    declarations,
    shadowing,
    linkage,
    onLog,
  };
}

/** The program's file as its locations name it, with forward slashes. */
export function fileOf({ resolution, locate }: Context): string | undefined {
  const { file } = locate(resolution.scopes[0]!.node);
  return file && normalizePath(file);
}
