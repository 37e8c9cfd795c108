// Renames and reports as text, for people.
import { type Diagnostic, DiagnosticFormatter, type Location } from '@alphaname/core';
import { formatLocation, sanitize } from '@alphaname/core/internal';
import type { Rename } from '@alphaname/scopes/internal';
import type { Channel } from './channel';
import { Repeats } from './repeats';

export class TextList {
  readonly #repeats: Repeats | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly source: (file: string | undefined) => string | undefined,
    showsAll: boolean,
  ) {
    this.#repeats = showsAll ? undefined : new Repeats();
  }

  addRenames(renames: readonly Rename[]): void {
    this.#add(renames, describe, (rename) => {
      const place = sanitize(formatLocation(rename.location));
      return `${this.channel.color ? `\x1b[1m${place}\x1b[0m` : place}: ${describe(rename)}`;
    });
  }

  addReports(diagnostics: readonly Diagnostic[]): void {
    // One for each batch, because it keeps the texts that it has read.
    const formatter = new DiagnosticFormatter({ color: this.channel.color, source: this.source });
    this.#add(
      diagnostics,
      (report) => `${report.severity} ${pinningLineOf(report) ?? `${report.code} ${report.message}`}`,
      (diagnostic) => formatter.format({ ...diagnostic, message: messageOf(diagnostic) }),
    );
  }

  /** Shows what has waited to be counted. */
  flush(): void {
    this.channel.write(this.#repeats?.take() ?? '');
  }

  #add<Item extends { readonly location?: Location; readonly name?: string }>(
    items: readonly Item[],
    keyOf: (item: Item) => string,
    format: (item: Item) => string,
  ): void {
    if (!this.#repeats) return this.channel.write(items.map((item) => `${format(item)}\n`).join(''));
    for (const item of items)
      this.#repeats.add(keyOf(item), item.location, () => `${format(item)}\n`, item.name);
  }
}

/** With the word by which docs/kept.md lists its cause. */
export function messageOf({ message, cause }: Diagnostic): string {
  return cause ? `${message} (cause: ${cause})` : message;
}

function describe({ from, to, reason, target, message }: Rename): string {
  const who = target && !message.includes(target) ? ` (${target})` : '';
  return sanitize(`rename[${reason}]: ${from} -> ${to}: ${message}${who}`);
}

/** All that one line pins is one thing to fix. */
function pinningLineOf({ code, related: [place] }: Diagnostic): string | undefined {
  return place && code.startsWith('pinned-') ? `${place.location.file}:${place.location.line}` : undefined;
}
