// Sums up what the solvers made of one spelling, which is all that its mentions need to know.
import { basename } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import type { RequestedPlan } from '@alphaname/members';
import { isLegalBindingName } from '@alphaname/scopes/internal';
import type { ExportTable } from '../link/export-table';
import { shortNames } from '../repository/file-kinds';
import type { Declaration } from './declarations';
import type { DeclarationKind, Renamed } from './mentions/rules';
import type { NameRequest } from './requests';
import type { Text } from './search';

export interface Declared extends Declaration {
  readonly file: Text;
  /** The link has a summary of its file. */
  readonly isLinked: boolean;
}

export interface Solved {
  /** The files that have a spelling. */
  readonly found: readonly Text[];
  readonly declared: readonly Declared[];
  readonly exports: ExportTable;
  readonly members: RequestedPlan | undefined;
}

/** `requests` are those of one spelling. The keys of any that name a declaration are added to `matched`. */
export function outcomeOf(requests: readonly NameRequest[], solved: Solved, matched: Set<string>): Renamed {
  const { spelling, to: wanted } = requests[0]!;
  const to = wanted.replace('#', '');
  const [kinds, staying] = [new Set<DeclarationKind>(), new Set<DeclarationKind>()];
  const [owners, modules, homes] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const note = (kind: DeclarationKind, changes: boolean, path: string, owner?: string): void => {
    (changes ? kinds : staying).add(kind);
    if (changes && kind === 'export') modules.add(shortNames(path).at(-1)!);
    if (changes && kind === 'member') homes.add(stemOf(path));
    if (changes && owner) owners.add(owner);
  };

  for (const { oldName, name, exports } of solved.exports.families)
    for (const { module, entry } of oldName === spelling ? exports : [])
      if (module.inRun && entry.bid) note('export', name === to, module.path);
  for (const member of solved.members?.outcomes.get(spelling) ?? [])
    note('member', member.to === to, member.path, member.owner);

  const bare = requests.find(({ isBare }) => isBare);
  for (const declared of solved.declared.filter((one) => one.spelling === spelling)) {
    const { kind, file, start, isLinked } = declared;
    if (bare) matched.add(bare.key);
    const verdict = solved.members?.verdicts.get(file.path)?.get(start);
    if (declared.to !== undefined) note(kind, declared.to === to, file.path);
    else if (kind === 'export' ? !isLinked : verdict !== 'typed' && verdict !== 'package') {
      // No solver has seen it, so it goes by its spelling.
      const request = bare ?? requests.find((one) => isAbout(one, declared));
      if (request) matched.add(request.key);
      note(kind, request !== undefined, file.path, request?.owner);
    }
  }

  if (bare && staying.size > 0 && !kinds.has('member') && !isLegalBindingName(bare.to))
    throw new AlphanameError(
      'options',
      `Cannot rename '${spelling}': '${bare.to}' is not a legal name in JavaScript.`,
    );
  // Nothing outside a function can mean its variable.
  if (kinds.size > 1 || !kinds.has('local')) staying.delete('local');
  // A mention cannot choose between two new names, or reach a private one.
  if (wanted !== to || requests.some((request) => request.to !== wanted)) kinds.clear();
  const isInEnvironment = solved.found.some(({ text }) => readsEnvironment(text, spelling));
  return { to, kinds, owners, modules, homes, isAmbiguous: staying.size > 0, isInEnvironment };
}

export function stemOf(path: string): string {
  return path.replace(/\.\w+$/, '');
}

function isAbout({ place, owner }: NameRequest, { file, start, kind }: Declared): boolean {
  if (place) return place.path === file.path && place.start === start;
  return kind === 'member' && owner !== undefined && (file.text + basename(file.path)).includes(owner);
}

function readsEnvironment(text: string, name: string): boolean {
  const reads = text.match(/\b(process|meta)\.env(\.|\[['"])\w+|\{[^{}]*\}\s*=\s*process\.env\b/g) ?? [];
  return reads.some((read) => read.split(/\W+/).includes(name));
}
