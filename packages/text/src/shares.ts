// Exports and members are named for a whole project at once. Each file gets its share of those decisions, which goes
// into the plan of its bindings. So there is one plan for a file, and its text is edited once.
import type { Diagnostic, Location } from '@alphaname/core';
import {
  type Binding,
  compareLocations,
  type Linkage,
  type Node,
  type Pin,
  type Plan,
  plan,
  type Rename,
  type Resolution,
  type Respelling,
  type Settings,
} from '@alphaname/scopes/internal';
import type { Analysis } from './analyze';
import { nameStart } from './spans';

/** What one solver has decided for one file. It is plain data, so bindings are known by their ids. */
export interface Share {
  readonly respellings: Respelling[];
  /** One that has a `binding` is left out if that binding's own rename says the same. */
  readonly renames: { readonly rename: Rename; readonly binding?: number }[];
  readonly diagnostics: Diagnostic[];
  /** The starts of the words on which the solver has said all that there is to say. */
  readonly answered: number[];
  /** The keys of the `rename` record that named something of the solver's. */
  readonly matchedRequests: string[];
  /** The name that a binding should have to match an export. */
  readonly linkedNames?: ReadonlyMap<number, string>;
  /** The new name of each export that changes. */
  readonly exportNames?: ReadonlyMap<string, string>;
  /** The bindings that a `declare module` block relies on. */
  readonly augmented?: ReadonlySet<number>;
}

export function emptyShare(): Share {
  return { respellings: [], renames: [], diagnostics: [], answered: [], matchedRequests: [] };
}

/** The causes that pin a binding because it is a member too. */
const IS_MEMBER = new Set<Pin['cause'] | undefined>([
  'parameter-property',
  'enum-member',
  'namespace-export',
]);

export function planWithShares(analysis: Analysis, settings: Settings, shares: readonly Share[]): Plan {
  const planned = planLinked(analysis, settings, linkageOf(shares, analysis));
  const newNames = new Map([...planned.names].map(([{ id }, name]) => [id, name]));
  const renames = shares
    .flatMap((share) => share.renames)
    .filter(({ rename, binding }) => binding === undefined || newNames.get(binding) !== rename.to);
  return {
    ...planned,
    renames: inSourceOrder([...planned.renames, ...renames.map(({ rename }) => rename)]),
    diagnostics: inSourceOrder([planned, ...shares].flatMap(({ diagnostics }) => diagnostics)),
    matchedRequests: new Set([planned, ...shares].flatMap(({ matchedRequests }) => [...matchedRequests])),
  };
}

/** A binding that cannot have its linked name needs an `as` anyway, and is better off with its own. */
function planLinked({ resolution, locate }: Analysis, settings: Settings, linkage: Linkage): Plan {
  for (let linked = [...linkage.linkedNames!]; ;) {
    const planned = plan(resolution, settings, locate, { ...linkage, linkedNames: new Map(linked) });
    const granted = linked.filter(([binding, name]) => (planned.names.get(binding) ?? binding.name) === name);
    if (granted.length === linked.length) return planned;
    linked = granted;
  }
}

function linkageOf(shares: readonly Share[], { resolution, text }: Analysis): Linkage {
  const ofExports = shares.find(({ exportNames }) => exportNames);
  const respellings = shares.flatMap((share) => share.respellings);
  const newWords = new Map(respellings.map(({ word, to }) => [word.start, to]));
  const answered = new Set([...newWords.keys(), ...shares.flatMap((share) => share.answered)]);
  const startOf = (node: Node): number => {
    const start = nameStart(text, node);
    return start + +`#'"`.includes(text[start]!);
  };

  const linkedNames = new Map<Binding, string>();
  const memberNames = new Map<Binding, string>();
  for (const binding of resolution.bindings) {
    const linked = ofExports?.linkedNames?.get(binding.id);
    if (linked !== undefined) linkedNames.set(binding, linked);
    const asMember = IS_MEMBER.has(binding.pin?.cause) && newWords.get(startOf(binding.node));
    if (asMember) memberNames.set(binding, asMember);
  }
  return {
    linkedNames,
    memberNames,
    respellings,
    exportNames: ofExports?.exportNames,
    pins: ofExports?.augmented && pinsOfAugmented(ofExports.augmented, resolution),
    answersFor: (place) => answered.has(startOf(place as Node)),
  };
}

/** An augmentation sees `export type A`, but not `export { B as A }`, and repeats the type parameters. */
function pinsOfAugmented(ids: ReadonlySet<number>, { scopes: [program] }: Resolution): Map<Binding, Pin> {
  const augmented = program!.bindings.filter(({ id }) => ids.has(id));
  const pins = new Map(augmented.map((binding): [Binding, Pin] => [binding, { cause: 'augmented' }]));
  const names = new Set(augmented.map(({ name }) => name));
  for (const { name, kind, bindings } of program!.children) {
    if (name === undefined || !names.has(name) || (kind !== 'class' && kind !== 'type')) continue;
    for (const parameter of bindings) pins.set(parameter, { cause: 'merged-type-parameter' });
  }
  return pins;
}

function inSourceOrder<Item extends { readonly location?: Location }>(items: Item[]): Item[] {
  return items.sort((a, b) => (a.location && b.location ? compareLocations(a.location, b.location) : 0));
}
