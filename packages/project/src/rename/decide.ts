// The steps of a rename that look across files: what the repository declares, the link, the members, and from all
// three what the mentions of each spelling are to become.
import { basename } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import type { RequestedPlan } from '@alphaname/members';
import { diagnose, fileKindOf, isScript } from '@alphaname/scopes/internal';
import { knownFields } from '../outside/parts';
import type { Context } from '../run/context';
import type { Decided, Input } from '../run/model';
import type { Summary } from '../summary/model';
import { linkExports, type LinkedExports } from './exports';
import { RenameLocator } from './locator';
import type * as Members from './members';
import type { Mentions } from './mentions/follow';
import type { Renamed } from './mentions/rules';
import { sightingsIn } from './mentions/sightings';
import { type Declared, outcomeOf, stemOf } from './outcomes';
import { linkingFiles } from './related';
import type { NameRequest } from './requests';
import type { Search, Text } from './search';
import { checkMatched } from './unmatched';
import { declarationsInText, importedNames, standInSummary } from './unparsed';

/** `found` are the files that have a spelling. Any other of the inputs is only copied. */
export function decide(
  inputs: readonly Input[],
  found: readonly Text[],
  requests: readonly NameRequest[],
  search: Search,
  context: Context,
): Decided {
  const decided = new Decider(requests, search, context).decide(found);
  const all = new Map<string, Input>(inputs.map((input) => [input.path, { ...input, isText: true }]));
  for (const input of decided.inputs)
    all.set(input.path, { ...input, destination: all.get(input.path)?.destination });
  return { ...decided, inputs: [...all.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
}

class Decider {
  readonly #spellings: readonly string[];
  readonly #inputs = new Map<string, Input>();
  readonly #summaries = new Map<string, Summary>();
  readonly #declared: Declared[] = [];
  readonly #matched = new Set<string>();

  constructor(
    private readonly requests: readonly NameRequest[],
    private readonly search: Search,
    private readonly context: Context,
  ) {
    this.#spellings = context.job.spellings!;
  }

  decide(found: readonly Text[]): Decided {
    const { requests, search, context } = this;
    this.#parse(
      found.filter((file) => search.isSource(file)),
      true,
    );
    for (const file of found) if (!this.#inputs.has(file.path)) this.#takeAsText(file);
    const exporters = found.filter(({ path }) => this.#passesOn(this.#summaries.get(path)));
    this.#parse(
      linkingFiles(exporters, search).filter(({ path }) => !this.#inputs.has(path)),
      false,
    );

    const locator = new RenameLocator([...this.#summaries.keys()].sort(), context.repository);
    const linked = linkExports(this.#summaries, requests, search, locator, context);
    const members = this.#planMembers(found, linked);
    for (const { matchedRequests } of [linked, ...(members?.files.values() ?? [])])
      for (const key of matchedRequests) this.#matched.add(key);

    const solved = { found, declared: this.#declared, exports: linked.table, members };
    const renamed = new Map(
      this.#spellings.map((one) => {
        const own = requests.filter(({ spelling }) => spelling === one);
        return [one, outcomeOf(own, solved, this.#matched)];
      }),
    );
    const ownersOf = (spelling: string): string[] =>
      members?.outcomes.get(spelling)?.map(({ owner }) => owner) ?? [];
    const hasMoves = context.job.moves!.length > 0;
    context.steps.report(checkMatched(requests, this.#matched, ownersOf, found, search, hasMoves));

    const hasSpelling = new Set(found.map(({ path }) => path));
    const inputs = [...this.#inputs.values()].map((input): Input => {
      const { path, isText } = input;
      return {
        ...input,
        ...(!isText && { instructions: linked.instructions.get(path), members: members?.files.get(path) }),
        ...(hasSpelling.has(path) && {
          mentions: this.#mentionsIn(search.at(path)!, renamed, locator, members),
        }),
      };
    });
    // What a text exports afterwards cannot be checked.
    const hasStandIn = exporters.some(({ path }) => this.#inputs.get(path)!.isText);
    return { inputs, checkLinks: hasStandIn ? undefined : linked.check };
  }

  /** A file that cannot be parsed counts only if it has a spelling. */
  #parse(files: readonly Text[], hasSpelling: boolean): void {
    const inputs = files.map(({ path, name }) => ({ path, name }));
    for (const { input, value, error } of this.context.pool.map('summarize', inputs)) {
      const file = this.search.at(input.path)!;
      if (value?.summary) {
        this.#inputs.set(input.path, { ...input, hash: value.hash });
        this.#summaries.set(input.path, value.summary);
        for (const one of value.declarations!.list) this.#declared.push({ ...one, file, isLinked: true });
        for (const key of value.declarations!.matchedRequests) if (key.includes(':')) this.#matched.add(key);
      } else if (!(error instanceof AlphanameError && /^(syntax|limit|unsupported)$/.test(error.kind))) {
        if (error) throw error as Error;
      } else if (hasSpelling) {
        this.context.steps.report(this.#reportUnparsed(file, error.diagnostic));
        this.#takeAsText(file, true);
      }
    }
  }

  #reportUnparsed({ name }: Text, { message, location }: Diagnostic): Diagnostic[] {
    const why = message.replace(`${name} cannot be read. `, '');
    const place = location ?? { file: name, line: 1, column: 1 };
    const report = diagnose(this.context.settings, 'unparsed-file', `It is renamed as text. ${why}`, place);
    return report ? [report] : [];
  }

  #takeAsText(file: Text, isSource = false): void {
    const { path, name } = file;
    this.#inputs.set(path, { path, name, isText: true });
    const syntax = this.search.syntaxOf(file);
    if (!syntax || !(isSource || fileKindOf(path)?.role === 'page') || syntax === 'prose') return;
    const declarations = declarationsInText(file, syntax, this.#spellings);
    for (const one of declarations) this.#declared.push({ ...one, file, isLinked: isSource });
    if (isSource) this.#summaries.set(path, standInSummary(file, declarations, this.context.settings));
  }

  #passesOn(summary: Summary | undefined): boolean {
    return summary?.exports.some(({ word }) => this.#spellings.includes(word.name)) ?? false;
  }

  /** The checker is loaded only if a spelling is a member's. */
  #planMembers(found: readonly Text[], linked: LinkedExports): RequestedPlan | undefined {
    const members = this.#declared.filter(({ kind }) => kind === 'member');
    const requests = this.requests.filter(({ key, spelling, place, owner }) =>
      // A place may be a binding's and no more, or a member's too, as that of a parameter property is.
      place && this.#matched.has(key)
        ? members.some(({ file, start }) => file.path === place.path && start === place.start)
        : owner !== undefined || members.some((member) => member.spelling === spelling),
    );
    const spellings = requests.map(({ spelling }) => spelling);
    const files = found.filter(
      ({ path, text }) =>
        !this.#inputs.get(path)!.isText && isScript(path) && sightingsIn(text, spellings).length > 0,
    );
    if (files.length === 0) return undefined;
    this.context.steps.listener.found?.(files.length, true);
    const { planMembersIn } = require('./members') as typeof Members;
    return planMembersIn(files, requests, this.search, linked.facts, this.context);
  }

  #mentionsIn(
    file: Text,
    renamed: ReadonlyMap<string, Renamed>,
    locator: RenameLocator,
    members: RequestedPlan | undefined,
  ): Mentions {
    const { path, text } = file;
    const syntax = this.search.syntaxOf(file);
    // npm and TypeScript declare the fields of their own files.
    const fields = knownFields(text, basename(path));
    const inFields = (fields.length > 0 ? sightingsIn(text, this.#spellings) : [])
      .filter(({ start }) => fields.some((field) => field.start <= start && start < field.end))
      .map(({ start }) => [start, 'typed'] as const);
    return {
      renamed,
      syntax,
      stem: stemOf(path),
      foreign: importedNames(syntax ? text : '', (specifier) => locator.isForeign(path, specifier)),
      verdicts: new Map([...(members?.verdicts.get(path) ?? []), ...inFields]),
      edits: members?.edits.get(path) ?? [],
    };
  }
}
