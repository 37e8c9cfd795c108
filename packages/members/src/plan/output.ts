// Collects the plan file by file, and turns offsets into lines and columns.
import { readFileSync } from 'node:fs';
import type { Location, RelatedLocation } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { diagnose, type ReportCode } from '@alphaname/scopes/internal';
import type { FileMembers, MemberJob } from '../model';
import type { Place } from '../survey/findings';

export class Output {
  readonly files = new Map<string, FileMembers>();
  readonly #lines = new Map<string, LineIndex>();

  constructor(private readonly job: MemberJob) {
    for (const { path, name, text } of job.files) {
      this.files.set(path, { edits: [], renames: [], diagnostics: [], answered: [], matchedRequests: [] });
      this.#lines.set(path, new LineIndex(text, name));
    }
  }

  of(path: string): FileMembers {
    return this.files.get(path)!;
  }

  nameOf(path: string): string | undefined {
    return this.#lines.get(path)?.file;
  }

  locate(place: Place | Location): Location {
    if ('line' in place) return place;
    const { path, start } = place;
    // A declaration file outside the run may be what pins a member.
    if (!this.#lines.has(path))
      this.#lines.set(path, new LineIndex(readFileSync(path, 'utf8'), this.job.world.nameOf(path)));
    return this.#lines.get(path)!.locate(start);
  }

  report(
    code: ReportCode,
    message: string,
    place: Place,
    related?: readonly RelatedLocation[],
    cause?: string,
  ): void {
    const diagnostic = diagnose(this.job.settings, code, message, this.locate(place), related, cause);
    if (diagnostic) this.of(place.path).diagnostics.push(diagnostic);
  }
}
