import type { Diagnostic } from '@alphaname/core';
import { diagnose, type Settings } from '@alphaname/scopes/internal';
import type { SourceFile } from './find';
import { relativePosix } from './paths';
import { textIfAny } from './read';
import { allowsJsx, mayHaveTag } from './surroundings';
import type { Repository } from '../repository/repository';

/** So few are read again sooner than a config's parser is loaded. Among more, the configs are looked at first. */
const FEW_FILES = 50;

export interface ConfigUse {
  readonly repository: Repository;
  readonly settings: Settings;
  /** Whether imports are resolved. Otherwise a tsconfig matters only to JSX. */
  readonly resolves: boolean;
}

/** One report for each fault in a tsconfig that the run depends on. */
export function reportUnreadableConfigs(
  files: readonly SourceFile[],
  { repository: { cwd, tsconfigs }, settings, resolves }: ConfigUse,
): Diagnostic[] {
  const matters = (path: string): boolean => resolves || mayHaveTag(textIfAny(path));
  const paths = files.map(({ path }) => path).filter((path) => resolves || allowsJsx(path));
  const reports = new Map<string, Diagnostic | undefined>();
  for (const path of paths.length <= FEW_FILES ? paths.filter(matters) : paths) {
    for (const { message, location } of tsconfigs.problemsOf(path)) {
      const key = location.file + message;
      if (reports.has(key) || !matters(path)) continue;
      const text = `${message}. What could be read of it counts, and names that may depend on the rest stay.`;
      const file = relativePosix(cwd, location.file!);
      reports.set(key, diagnose(settings, 'unreadable-config', text, { ...location, file }));
    }
  }
  return [...reports.values()].filter((report) => report !== undefined);
}
