/** Replaces the text from `start` up to `end`. Offsets count UTF-16 code units of the input. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The name that stood here, if `text` is its new spelling. Source maps carry it. */
  readonly name?: string;
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function removal(start: number, end: number): Edit {
  return { start, end, text: '' };
}

/** In source order, with an insertion before a replacement at the same place. */
export function sortEdits(edits: Edit[]): Edit[] {
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The edits must be sorted, and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let output = '';
  let copied = 0;
  for (const edit of edits) {
    output += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return output + text.slice(copied);
}
