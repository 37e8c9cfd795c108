import type { Selected } from './definition';

/** Completes "... cannot be renamed: ". */
export function reasonOf({ rule, title }: Selected): string {
  if (rule.because !== undefined) return rule.because;
  if ('exports' in rule) return `${title} looks up this export by its name`;
  if ('classes' in rule) return `${title} reads the name of this class`;
  if ('parameters' in rule) return `${title} reads the names of these parameters`;
  if ('comments' in rule) return `a comment for ${title} names it`;
  if ('members' in rule) return `${title} looks up this member by its name`;
  if ('names' in rule && rule.pattern) return `${title} needs a name that matches ${String(rule.pattern)}`;
  return `${title} knows it by its name`;
}
