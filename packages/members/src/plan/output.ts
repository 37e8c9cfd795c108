// Collects the plan file by file, and turns offsets into lines and columns.
import { readFileSync } from 'node:fs';
import type { Diagnostic, Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { append, diagnose, type Rename, type Respelling } from '@alphaname/scopes/internal';
import { emptyShare, type Share } from '@alphaname/text';
import type { MemberJob } from '../model';
import type { Place, Site } from '../survey/findings';
import type { Member } from './members';

type Motive = Pick<Rename, 'reason' | 'target' | 'message'>;

export class Output {
  readonly files = new Map<string, Share>();
  readonly #lines = new Map<string, LineIndex>();
  /** For each package, its public members that change. */
  readonly #public = new Map<string, string[]>();

  constructor(private readonly job: MemberJob) {
    for (const { path, name, text } of job.files) {
      this.files.set(path, emptyShare());
      this.#lines.set(path, new LineIndex(text, name));
    }
  }

  of(path: string): Share {
    return this.files.get(path)!;
  }

  nameOf(path: string): string | undefined {
    return this.#lines.get(path)?.file;
  }

  locate({ path, start }: Place): Location {
    // A declaration file outside the run may be what pins a member.
    if (!this.#lines.has(path))
      this.#lines.set(path, new LineIndex(readFileSync(path, 'utf8'), this.job.world.nameOf(path)));
    return this.#lines.get(path)!.locate(start);
  }

  report({ path }: Place, diagnostic: Diagnostic | undefined): void {
    if (diagnostic) this.of(path).diagnostics.push(diagnostic);
  }

  /** Without `respells`, the caller makes the edits. */
  rename(member: Member, to: string, { reason, target, message }: Motive, respells = true): void {
    const { name: from, spelling } = member;
    for (const site of respells ? member.sites : [])
      this.of(site.path).respellings.push(respellingOf(site, from, to));
    for (const name of spelling.publicIn) append(this.#public, name, from);

    const mark = member.isPrivate ? '#' : '';
    const listed = new Set<string>();
    for (const site of member.declarations) {
      const { kind, scope } = site.declaration;
      if (listed.size === listed.add(`${site.path} ${scope}`).size) continue;
      const location = this.locate({ ...site, start: site.start - mark.length });
      const names = { from: mark + from, to: mark + to };
      const rename = {
        ...names,
        kind,
        reason,
        ...(target && { target }),
        message,
        scope,
        location,
        related: [],
      };
      this.of(site.path).renames.push({ rename });
    }
  }

  reportPublic(): Diagnostic[] {
    return [...this.#public].flatMap(([name, members]) => {
      const examples = members
        .slice(0, 3)
        .map((member) => `'${member}'`)
        .join(', ');
      const count = members.length === 1 ? '1 public member' : `${members.length} public members`;
      const advice = this.job.settings.isEverywhere ? '' : '; --exports internal keeps them';
      const message = `This renames ${count} of ${name}, such as ${examples}. Code that uses them will break${advice}.`;
      return diagnose(this.job.settings, 'public-name', message) ?? [];
    });
  }
}

function respellingOf({ start, end, shorthand }: Site, name: string, to: string): Respelling {
  const word = { name, start, end };
  const local = shorthand && ({ word, syntax: 'property' } as const);
  return shorthand === 'value' ? { word, to: name, local, localTo: to } : { word, to, local };
}
