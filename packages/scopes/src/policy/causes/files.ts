import { doubt } from './cause';

/** For a folder, "it" may be a file in it. */
export const FILE_CAUSES = {
  'found-by-path': doubt('% finds it by its path'),
  'entry-point': doubt('it is an entry point'),
  'public-path': doubt('it is an entry point in package.json'),
  'computed-path': doubt('a glob or a computed path may find it by its name'),
  'glob-lost': doubt('a pattern that matches it does not match the new path'),
  'glob-gained': doubt('a pattern that does not match it matches the new path'),
  'path-left': doubt('a path that cannot be followed for sure may mean it'),
  'own-folder': doubt('it computes a path from its own folder'),
  linked: doubt('the symbolic link % depends on its path'),
  unedited: doubt('a file that is ignored or vendored has its path'),
  'unedited-file': doubt('% is ignored or vendored'),
  'unimported-file': doubt('nothing imports %, so something that we cannot see may find it'),
};
