import { type Flag, FLAG_GROUPS } from './flags';

const INTRODUCTION = `Renames the bindings of JavaScript and TypeScript programs without changing what they do.

Usage:
  alphaname rename OLD=NEW...               rename a name, Owner.member, FILE:LINE:COL or a path, everywhere
  alphaname src --target python             show a diff, and change nothing
  alphaname src --target python --write     change the files; or --out-dir DIR
  alphaname src --target python --check     for CI
  alphaname - --stdin-filepath a.ts ...     code in, code out
  alphaname --undo names.json               take back a run that had --map names.json
  alphaname targets                         list the languages
  alphaname explain NAME                    say who objects to a name, and what it would become

Paths may be files, folders or globs. Lists take commas, and their flags may be repeated.`;

const ENDING = 'Exit status: 0 done; 1 --check or -l found something, or too many warnings; 2 an error.';

export function help(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) =>
    [`${title}:`, ...Object.entries<Flag>(flags).map(([name, flag]) => describe(name, flag))].join('\n'),
  );
  return `${[INTRODUCTION, ...groups, ENDING].join('\n\n')}\n`;
}

function describe(name: string, { help, value, choices, short, isOn, optionalValue }: Flag): string {
  const argument = value ? (optionalValue ? `[=${value}]` : ` ${value}`) : '';
  const usage = `${short ? `-${short},` : '   '} --${isOn ? 'no-' : ''}${name}${argument}`;
  return `  ${usage.padEnd(29)}${help}${choices ? ` (${choices.join(', ')})` : ''}`;
}
