import { certain, chosen, doubt } from './cause';

/** These pin more than one kind of name. */
export const COMMON_CAUSES = {
  keep: chosen("the 'keep' option pins it"),
  'keep-comment': chosen("an 'alphaname: keep' comment pins it"),
  'keep-names': chosen("it gives a function or class its .name, which 'keepNames' pins"),
  'lint-exempt': chosen('ESLint is told to leave one of its declarations alone'),
  entry: chosen('it is public, by an entry module'),
  public: chosen('it is public, by an entry point in package.json'),
  ambient: certain('it describes something that is defined elsewhere'),
  augmented: certain("a 'declare module' block relies on its name"),
  judgement: certain('it takes a judgement to find a name that meets the rule'),
  'at-odds': certain('it has declarations of which the rule wants different things'),
  'no-free-name': certain('no name that meets the rule is free'),
  eval: doubt('a direct eval can reach it'),
  with: doubt("it is used inside a 'with' statement, where it may mean a property"),
  string: doubt('a string spells it, and may be used as its key'),
  mentioned: doubt('something that this run does not rewrite uses its name'),
  decorator: doubt('a decorator can read its name'),
  convention: doubt('a framework looks it up by its name'),
};
