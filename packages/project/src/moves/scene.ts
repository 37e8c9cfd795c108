// Some moves, and all that is known of the paths around them.
import { remembering } from '@alphaname/core/internal';
import type { Settings } from '@alphaname/scopes/internal';
import { readSummary } from '../modules/load';
import { isModule } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import { type Treatment, treatments } from '../repository/treatment';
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
  readonly treatmentOf: (holder: string) => Treatment;
}

const DISABLED = /^\s*(\/\/|\/\*|<!--)[\s*]*alphaname:\s*disable\b/m;

export function sceneOf(destinations: Destinations, context: Context): Scene {
  const { repository, settings, surroundings, job } = context;
  const summaryOf = remembering((path: string) => readSummary(path, job.cwd, settings, surroundings));
  const references = new References(repository, summaryOf);
  const survey = surveyPaths(destinations, references, repository);
  const treat = treatments(repository, job.options.ignore);
  const treatmentOf = remembering((holder: string): Treatment => {
    const text = survey.texts.get(holder) ?? repository.textOf(holder);
    if (isModule(holder) && DISABLED.test(text)) return 'kept';
    return holder.endsWith('.lock') ? 'past' : treat(holder, text);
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
