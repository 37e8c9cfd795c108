// Adds the mentions of one file to what the plans decided for it, and lists each of them, whether it follows or stays.
import type { Diagnostic } from '@alphaname/core';
import { type LineIndex, partitionPoint } from '@alphaname/core/internal';
import type { SiteVerdict } from '@alphaname/members';
import { isLanguageMember, isPlainlyCode } from '@alphaname/scopes/internal';
import { type Analysis, type Edit, sortEdits } from '@alphaname/text';
import { kebabCase } from '../words';
import { contextsIn, type Syntax } from './contexts';
import { ParsedText } from './parsed-text';
import { follows, mentionAt, type Renamed } from './rules';
import { sightingsIn } from './sightings';

/** What the mentions of one file depend on. Plain data. */
export interface Mentions {
  /** By the old spelling. */
  readonly renamed: ReadonlyMap<string, Renamed>;
  /** Absent for a file that must stay as it is. */
  readonly syntax: Syntax | undefined;
  /** Its path without the extension. */
  readonly stem: string;
  /** The names that it imports from packages. */
  readonly foreign: ReadonlySet<string>;
  /** What the checker knows of the words at some offsets. */
  readonly verdicts: ReadonlyMap<number, SiteVerdict>;
  /** Those that make a member `#private`. */
  readonly edits: readonly Edit[];
}

const SPECIFIER = /\b(from|import|require)\s*\(?\s*['"][^'"]*$/;

/** `source` is the file's analysis if it has one. */
export function withMentions(
  decided: readonly Edit[],
  source: Analysis | Pick<Analysis, 'text' | 'lines'>,
  { renamed, syntax, stem, foreign, verdicts, edits: given }: Mentions,
): { edits: Edit[]; diagnostics: Diagnostic[] } {
  const { text, lines } = source;
  const parsed = 'program' in source ? new ParsedText(source, renamed) : undefined;
  const lexed = syntax && (!parsed || parsed.isComponent) ? contextsIn(text, syntax) : undefined;
  const edits = new Set([...decided, ...given]);
  const diagnostics: Diagnostic[] = [];

  for (const sighting of sightingsIn(text, renamed.keys())) {
    const { name, start, end, isKebab } = sighting;
    const planned = editsAt(decided, start, end);
    const isShorthand = parsed?.isShorthand(start) ?? false;
    // In `{ a }` a plan may have renamed the variable, and written the old key before it.
    const key = isShorthand ? planned.find((edit) => edit.text === `${name}: `) : undefined;
    const isSettled = isShorthand ? planned.length > 0 && !key : planned.length > 0 || parsed?.isBound(start);
    const verdict = verdicts.get(start);
    if (isSettled || verdict === 'typed') continue;

    const context = syntax && (lexed ?? parsed!.contextAt)(start);
    const mention = context && {
      ...mentionAt(text, sighting, context),
      isInSnapshot: isSnapshot(lines, context.start),
    };
    if (isKebab && !/^(tag|attribute|quoted)$/.test(context?.kind ?? '')) continue;
    if (mention?.context.kind === 'fixed' && SPECIFIER.test(mention.before)) continue;
    const outcome = renamed.get(name)!;
    const isAtHome = outcome.homes.has(stem);
    const isFollowed =
      mention !== undefined &&
      outcome.kinds.size > 0 &&
      (verdict
        ? followsOn(verdict, name, outcome)
        : (parsed?.verdictOn(start, name, isAtHome) ?? follows(mention, outcome, foreign, isAtHome)));

    const to = isKebab ? kebabCase(outcome.to) : outcome.to;
    const old = text.slice(start, end);
    if (isFollowed && key) edits.delete(key);
    if (isFollowed && !isShorthand) edits.add({ start, end, text: to, name: old });
    else if (isFollowed && planned.at(-1)?.text !== to) edits.add({ start, end: start, text: `${to}: ` });
    diagnostics.push(reportMention(old, isFollowed ? to : undefined, lines, start));
    // One line says it all of a changelog or a bundle.
    if (!syntax) break;
  }
  return { edits: sortEdits([...edits]), diagnostics };
}

/** For a use that no type declares. */
function followsOn(holder: SiteVerdict, name: string, { kinds, isAmbiguous }: Renamed): boolean {
  if (!kinds.has('member')) return false;
  if (holder === 'wrapped') return isPlainlyCode(name) && !isAmbiguous;
  return holder === 'ours' || holder === 'keyed' || (holder === 'unknown' && !isLanguageMember(name));
}

function reportMention(from: string, to: string | undefined, lines: LineIndex, start: number): Diagnostic {
  return {
    code: to ? 'renamed-mention' : 'left-mention',
    severity: 'note',
    message: to ? `'${from}' becomes '${to}' by its spelling alone.` : `'${from}' is left as it is.`,
    location: lines.locate(start),
    related: [],
  };
}

/** `edits` are sorted. */
function editsAt(edits: readonly Edit[], start: number, end: number): Edit[] {
  const first = partitionPoint(edits, (edit) => edit.end <= start && edit.start < start);
  return edits.slice(
    first,
    partitionPoint(edits, (edit) => edit.start < end),
  );
}

function isSnapshot({ file, text }: LineIndex, start: number): boolean {
  return (
    Boolean(file?.endsWith('.snap')) ||
    /InlineSnapshot\(\s*`$/.test(text.slice(Math.max(0, start - 60), start))
  );
}
