// Collects the plan file by file, and turns offsets into lines and columns.
import { readFileSync } from 'node:fs';
import type { Diagnostic, Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { emptyShare, type Share } from '@alphaname/text';
import type { MemberJob } from '../model';
import type { Place } from '../survey/findings';

export class Output {
  readonly files = new Map<string, Share>();
  readonly #lines = new Map<string, LineIndex>();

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
}
