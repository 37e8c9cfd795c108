import type { Settings } from '@alphaname/scopes/internal';
import type { Surroundings } from '../files/surroundings';
import type { Outside } from '../outside/outside';
import type { Job } from './model';
import type { Pool } from './pool';
import type { Steps } from './steps';

/** What every step of one run has at hand. */
export interface Context {
  readonly job: Job;
  readonly settings: Settings;
  readonly surroundings: Surroundings;
  readonly pool: Pool;
  readonly steps: Steps;
  /** The rest of the repository. It is loaded on the first call, which most runs never make. */
  readonly outside: () => Outside;
}
