import type { Node, Occurrence, Plan, Respelling, Word } from '@alphaname/scopes/internal';
import type { Analysis } from './analyze';
import { type Edit, sortEdits } from './edits';
import { splitExports } from './export-lists';
import { type Pair, replacement, writePair } from './pairs';
import { punctuationFor, respellingsFor } from './quotes';
import { nameEnd, nameStart } from './spans';

/** The edits that carry out a plan, in source order. */
export function editsFor(plan: Plan, analysis: Analysis): Edit[] {
  const { text, component, resolution } = analysis;
  const { quoting } = plan;
  const writer = new Writer(text, plan.respellings.concat(quoting ? respellingsFor(quoting, text) : []));
  const finalNames = new Set(
    component && resolution.scopes[0]!.bindings.map((binding) => plan.names.get(binding) ?? binding.name),
  );
  for (const [{ occurrences, indirectOccurrences }, newName] of plan.names) {
    for (const occurrence of occurrences) {
      const special = component?.marks.get(occurrence.node)?.respell?.(newName, finalNames);
      writer.rename(occurrence, newName, special);
    }
    for (const indirect of indirectOccurrences)
      if (indirect.form === 'comment') writer.rename(indirect, newName);
  }
  for (const word of plan.prose) writer.respell({ word, to: word.newName });
  const punctuation = quoting ? punctuationFor(quoting.quotes, text) : [];
  return sortEdits(writer.finish().concat(punctuation, splitExports(plan.splitExports, analysis)));
}

/** The edits of these words alone, as if no binding changed. */
export function editsForRespellings(respellings: readonly Respelling[], text: string): Edit[] {
  return sortEdits(new Writer(text, respellings).finish());
}

/** Each word is written once, by the first who asks. A parameter property, for one, is a member and a binding. */
class Writer {
  readonly #edits: Edit[] = [];
  /** By the start of either name. */
  readonly #pairs = new Map<number, Pair>();
  readonly #respelled = new Set<number>();

  constructor(
    private readonly text: string,
    respellings: readonly Respelling[],
  ) {
    for (const { word, local } of respellings)
      if (local) this.#addPair({ syntax: local.syntax, outer: word, local: local.word });
    for (const respelling of respellings) this.respell(respelling);
  }

  respell({ word, to, local, localTo }: Respelling): void {
    const pair = this.#pairs.get(word.start);
    if (local && localTo !== undefined && localTo !== local.word.name)
      pair!.localEdit ??= replacement(local.word, localTo);
    if (to === word.name) return;
    if (pair?.outer.start === word.start) pair.outerTo ??= to;
    else if (pair) pair.localEdit ??= replacement(word, to);
    else if (!this.#respelled.has(word.start)) this.#edits.push(replacement(word, to));
    this.#respelled.add(word.start);
  }

  /** `special` takes the place of the plain replacement, where a template spells a name in its own way. */
  rename(occurrence: Occurrence, newName: string, special?: Edit): void {
    const word = this.#wordAt(occurrence.node, occurrence.name);
    const edit = special ? { name: word.name, ...special } : replacement(word, newName);
    const pair = this.#pairs.get(word.start) ?? this.#pairAround(occurrence, word);
    if (pair) pair.localEdit = edit;
    else if (!this.#respelled.has(word.start)) this.#edits.push(edit);
  }

  finish(): Edit[] {
    return this.#edits.concat(
      [...new Set(this.#pairs.values())].flatMap((pair) => writePair(pair, this.text)),
    );
  }

  #pairAround({ form, parent }: Occurrence, local: Word): Pair | undefined {
    // A comment's occurrence has a parent only in `@import { a }`.
    switch (form === 'comment' && parent ? 'import' : form) {
      case 'shorthand': {
        // Written out plainly, this one key would set the object's prototype.
        const outerTo = local.name === '__proto__' ? '["__proto__"]' : undefined;
        return this.#addPair({ syntax: 'property', outer: local, local, outerTo });
      }
      case 'shorthand-pattern':
        return this.#addPair({ syntax: 'property', outer: local, local });
      case 'import':
        return this.#addPair({ syntax: 'import', outer: this.#outerWord(parent!.imported, local), local });
      case 'export':
        return this.#addPair({ syntax: 'export', outer: this.#outerWord(parent!.exported, local), local });
      default:
        return undefined;
    }
  }

  #outerWord({ name, start, end }: Node, local: Word): Word {
    return start === local.start ? local : { name, start, end };
  }

  #addPair(pair: Pair): Pair {
    if (this.#pairs.has(pair.local.start)) return this.#pairs.get(pair.local.start)!;
    this.#pairs.set(pair.outer.start, pair).set(pair.local.start, pair);
    return pair;
  }

  #wordAt(node: Node, name: string): Word {
    const start = nameStart(this.text, node);
    return { name, start, end: nameEnd(this.text, node, start) };
  }
}
