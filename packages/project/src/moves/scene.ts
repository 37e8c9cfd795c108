// Some moves, and all that is known of the paths around them.
import { basename } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import type { Settings } from '@alphaname/scopes/internal';
import { matchIgnored } from '../files/ignore';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import { readSummary } from '../modules/load';
import type { Repository } from '../repository/repository';
import type { Context } from '../run/context';
import type { Destinations } from './destinations';
import { References } from './references';
import { Respeller } from './respell';
import { type Survey, surveyPaths } from './survey';

export interface Scene {
  readonly repository: Repository;
  readonly settings: Settings;
  readonly references: References;
  readonly survey: Survey;
  readonly destinations: Destinations;
  readonly respeller: Respeller;
  /** A file that is `kept` may not be edited, though it is in use. One that is `past` is history, or is made anew. */
  readonly treatmentOf: (holder: string) => 'edited' | 'kept' | 'past';
}

const HISTORY =
  /^(change(s|log)|history|releases?|news)([-_.]|$)(?!.*\.[cm]?[jt]sx?$|[cm]?[jt]sx?$|ya?ml$)|\.lock$/i;
const VENDORED = /(^|\/)(vendor|vendored|third[-_]party)\/|[.-]min\.(js|css)$/;

export function sceneOf(destinations: Destinations, context: Context): Scene {
  const { repository, settings, surroundings, job } = context;
  const summaryOf = remembering((path: string) => readSummary(path, job.cwd, settings, surroundings));
  const references = new References(repository, summaryOf);
  const survey = surveyPaths(destinations, references, repository);
  const isIgnored = matchIgnored(job.options.ignore ?? []);
  const { root } = repository.listing;
  const treatmentOf = remembering((holder: string) => {
    if (HISTORY.test(basename(holder)) || repository.roleOf(holder) === 'output') return 'past';
    const isKept =
      VENDORED.test(relativePosix(root, holder)) ||
      [...ancestors(holder)].some((above) => above !== root && isWithin(root, above) && isIgnored(above));
    return isKept ? 'kept' : 'edited';
  });
  const respeller = new Respeller(destinations, references, repository);
  return { repository, settings, references, survey, destinations, respeller, treatmentOf };
}

/** The same for some of those moves, with no second search. */
export function narrowed(scene: Scene, destinations: Destinations): Scene {
  return {
    ...scene,
    destinations,
    respeller: new Respeller(destinations, scene.references, scene.repository),
  };
}
