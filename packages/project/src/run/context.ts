import type { Settings } from '@alphaname/scopes/internal';
import type { Surroundings } from '../files/surroundings';
import type { Locator } from '../modules/locator';
import type { Outside } from '../outside/outside';
import type { Repository } from '../repository/repository';
import type { Job } from './model';
import type { Pool } from './pool';
import type { Steps } from './steps';

/** What every step of one run has at hand. */
export interface Context {
  readonly job: Job;
  readonly settings: Settings;
  readonly repository: Repository;
  readonly surroundings: Surroundings;
  readonly pool: Pool;
  readonly steps: Steps;
  /** Says where an import leads. It is loaded on the first call. */
  readonly locator: () => Locator;
  /** The rest of the repository. It is loaded on the first call, which most runs never make. */
  readonly outside: () => Outside;
}
