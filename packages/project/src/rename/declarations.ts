// What one parsed file declares under the spellings of a rename.
import {
  type Binding,
  describesModule,
  draft,
  isHostTag,
  jsxNameOf,
  type Node,
  type Settings,
} from '@alphaname/scopes/internal';
import { type Analysis, nameStart } from '@alphaname/text';
import { scriptKindOf } from '../outside/scripts';
import { isAccess, type Summary } from '../summary/model';
import { nodesAt } from './mentions/parsed-text';
import { type DeclarationKind, isProp, mentionAt } from './mentions/rules';
import { type Sighting, sightingsIn } from './mentions/sightings';

/** Plain data. */
export interface Declaration {
  readonly spelling: string;
  readonly start: number;
  readonly kind: DeclarationKind;
  /** What this file alone would call it. The link has the last word on an export, and the checker on a member. */
  readonly to?: string;
}

export interface Declarations {
  readonly list: readonly Declaration[];
  readonly matchedRequests: ReadonlySet<string>;
}

export function declarationsIn(
  analysis: Analysis,
  summary: Summary,
  settings: Settings,
  spellings: readonly string[],
): Declarations {
  const { resolution, text } = analysis;
  const exports = summary.exports.filter(({ word, bid }) => bid && spellings.includes(word.name));
  const accesses = summary.values.filter(isAccess);
  const linked = new Set([
    ...exports.map(({ binding }) => binding),
    ...accesses.map(({ local }) => local?.bid && local.binding),
  ]);
  const bindings = resolution.bindings.filter(
    ({ id, name, scope }) => spellings.includes(name) && !linked.has(id) && !describesModule(scope),
  );

  const needsPlan = bindings.length + settings.requested.byPlace.length > 0;
  const drafted = needsPlan ? draft(resolution, settings, analysis.locate) : undefined;

  const inLink = new Set([...summary.exports, ...accesses].map(({ word }) => word.start));
  const members = sightingsIn(text, spellings).filter(
    (sighting) =>
      !sighting.isKebab &&
      !inLink.has(sighting.start) &&
      (isProp(mentionAt(text, sighting, undefined)) || declaresMember(analysis, sighting)),
  );
  return {
    list: [
      ...exports.map(({ word }): Declaration => ({ spelling: word.name, start: word.start, kind: 'export' })),
      ...members.map(({ name, start }): Declaration => ({ spelling: name, start, kind: 'member' })),
      ...bindings.map((binding) => ({
        spelling: binding.name,
        start: nameStart(text, binding.node),
        kind: kindOf(binding, analysis),
        to: drafted!.bidOf(binding).granted,
      })),
    ],
    matchedRequests: new Set([...(drafted?.matchedRequests ?? []), ...summary.matchedRequests]),
  };
}

function kindOf(binding: Binding, analysis: Analysis): DeclarationKind {
  const { scope, kind, pin, node } = binding;
  if (scope.ambient && kind !== 'parameter' && kind !== 'type-parameter') return 'global';
  const isOfInstance = analysis.component?.exportsFromInstance(node.start);
  if (isOfInstance || /^(enum-member|namespace-export|parameter-property)$/.test(pin?.cause ?? ''))
    return 'member';
  if (scope.parent) return 'local';
  return scriptKindOf(analysis) === 'classic' ? 'global' : 'top';
}

/** Untyped code declares a member by writing it: as a key, in an assignment, or as a component's attribute. */
function declaresMember({ program, text, comments }: Analysis, { start: offset, end }: Sighting): boolean {
  if (comments.some((comment) => comment.start <= offset && offset < comment.end))
    return /@prop(erty)?\s+\{.*\}\s*\[?$|[{,;]\s*$/.test(text.slice(text.lastIndexOf('\n', offset), offset));
  const [node, parent, outer] = nodesAt(program, offset).reverse() as [Node, Node?, Node?];
  // The quotes of a key, or its `#`, are all that may stand beside the word.
  if (!parent || node.start < offset - 1 || node.end > end + 1) return false;
  if (parent.type === 'JSXAttribute')
    return node === jsxNameOf(parent) && !isHostTag(jsxNameOf(outer!).name ?? 'A');
  if (/^(TSEnumMember|TSNamedTupleMember|PrivateName)$/.test(parent.type)) return true;
  if (parent.key === node) return !parent.computed && outer!.type !== 'ObjectPattern';
  return parent.property === node && outer?.type === 'AssignmentExpression' && outer.left === parent;
}
