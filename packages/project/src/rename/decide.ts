// The steps of a rename that look across files: what the repository declares, the link, the members, and from all
// three what the mentions of each spelling are to become.
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import type { RequestedPlan } from '@alphaname/members';
import { diagnose, fileKindOf, isLegalBindingName, isScript } from '@alphaname/scopes/internal';
import { basename } from 'node:path';
import { knownFields } from '../outside/parts';
import { shortNames } from '../repository/file-kinds';
import type { Context } from '../run/context';
import type { Decided, Input } from '../run/model';
import type { Summary } from '../summary/model';
import type { Declaration } from './declarations';
import { linkExports, type LinkedExports } from './exports';
import { RenameLocator } from './locator';
import type * as Members from './members';
import type { Mentions } from './mentions/follow';
import type { Renamed } from './mentions/rules';
import { sightingsIn } from './mentions/sightings';
import { linkingFiles } from './related';
import type { NameRequest } from './requests';
import type { Search, Text } from './search';
import { checkMatched } from './unmatched';
import { declarationsInText, importedNames, standInSummary } from './unparsed';

/** A declaration, with its file. */
interface Declared extends Declaration {
  readonly file: Text;
  readonly isParsed: boolean;
}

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

    const renamed = new Map(
      this.#spellings.map((one) => [one, this.#outcomeOf(one, found, linked, members)]),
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
        for (const one of value.declarations!.list) this.#declared.push({ ...one, file, isParsed: true });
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
    for (const one of declarations) this.#declared.push({ ...one, file, isParsed: false });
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

  #outcomeOf(
    spelling: string,
    found: readonly Text[],
    { table }: LinkedExports,
    members: RequestedPlan | undefined,
  ): Renamed {
    const requests = this.requests.filter((request) => request.spelling === spelling);
    const to = requests[0]!.to.replace('#', '');
    const outcome = {
      to,
      kinds: new Set<Declaration['kind']>(),
      owners: new Set<string>(),
      modules: new Set<string>(),
      homes: new Set<string>(),
    };
    const staying = new Set<Declaration['kind']>();
    const note = (kind: Declaration['kind'], changes: boolean): unknown =>
      (changes ? outcome.kinds : staying).add(kind);

    for (const { name, exports } of table.families.filter(({ oldName }) => oldName === spelling)) {
      for (const { module } of exports.filter(({ module, entry }) => module.inRun && entry.bid)) {
        note('export', name === to);
        if (name === to) outcome.modules.add(shortNames(module.path).at(-1)!);
      }
    }
    for (const { path, owner, to: name } of members?.outcomes.get(spelling) ?? []) {
      note('member', name === to);
      if (name !== to) continue;
      outcome.owners.add(owner);
      outcome.homes.add(stemOf(path));
    }
    const whole = requests.find(({ isBare }) => isBare);
    for (const declared of this.#declared.filter((one) => one.spelling === spelling)) {
      const { kind, file, start, isParsed } = declared;
      if (whole) this.#matched.add(whole.key);
      if (kind === 'export' && (isParsed || this.#summaries.has(file.path))) continue;
      if (declared.to !== undefined) note(kind, declared.to === to);
      // What neither a plan nor the checker has seen goes by its spelling.
      else if (!/^(typed|package)$/.test(members?.verdicts.get(file.path)?.get(start) ?? '')) {
        const request = this.#requestFor(declared, requests);
        note(kind, request !== undefined);
        if (request) outcome.homes.add(stemOf(file.path));
        if (request?.owner) outcome.owners.add(request.owner);
      }
    }
    if (whole && staying.size > 0 && !outcome.kinds.has('member') && !isLegalBindingName(whole.to))
      throw new AlphanameError(
        'options',
        `Cannot rename '${spelling}': '${whole.to}' is not a legal name in JavaScript.`,
      );
    if (outcome.kinds.size > 1 || !outcome.kinds.has('local')) staying.delete('local');
    const fromEnvironment = new RegExp(
      `(process|meta)\\.env(\\.|\\[['"])${spelling}\\b|\\b${spelling}\\b[^{}]*\\}\\s*=\\s*process\\.env`,
    );
    const isInEnvironment = found.some(({ text }) => fromEnvironment.test(text));
    return { ...outcome, isAmbiguous: staying.size > 0, isInEnvironment };
  }

  #requestFor({ file, start, kind }: Declared, requests: readonly NameRequest[]): NameRequest | undefined {
    const isHere = ({ place, owner }: NameRequest): boolean =>
      place
        ? place.path === file.path && place.start === start
        : kind === 'member' &&
          owner !== undefined &&
          (file.text.includes(owner) || basename(file.path).startsWith(owner));
    const request = requests.find((one) => one.isBare || isHere(one));
    if (request) this.#matched.add(request.key);
    return request;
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

function stemOf(path: string): string {
  return path.replace(/\.\w+$/, '');
}
