// What the parser and the resolver know of the words of a script, which a lexer could only guess.
import { partitionPoint } from '@alphaname/core/internal';
import {
  forEachChild,
  isPlainlyCode,
  isWellKnownGlobal,
  jsxNameOf,
  type Node,
  type Occurrence,
  spellingOf,
} from '@alphaname/scopes/internal';
import { type Analysis, nameStart } from '@alphaname/text';
import { type Context, contextsIn } from './contexts';
import type { Renamed } from './rules';

const SPECIFIER = /^(Import|Export)\w*Specifier$/;
const HAS_SOURCE =
  /^(Import(Declaration|Expression)|Export\w+Declaration|TS(ExternalModuleReference|ModuleDeclaration))$/;
const TEXT = /^(JSXText|TemplateElement|\w*Literal)$/;

export class ParsedText {
  /** Only its scripts and expressions are parsed, so its contexts come from the lexer. */
  readonly isComponent: boolean;
  readonly #occurrences = new Map<number, Occurrence>();

  constructor(
    private readonly analysis: Analysis,
    private readonly renamed: ReadonlyMap<string, Renamed>,
  ) {
    const { text, resolution, component } = analysis;
    this.isComponent = component !== undefined;
    for (const referent of [...resolution.bindings, ...resolution.globals.values()]) {
      if (!renamed.has(referent.name)) continue;
      const inComments = referent.indirectOccurrences.filter(({ form }) => form === 'comment');
      for (const occurrence of [...referent.occurrences, ...inComments])
        this.#occurrences.set(nameStart(text, occurrence.node), occurrence);
    }
  }

  /** The plans answer for a binding, and for the names in `import` and `export`. */
  isBound(offset: number): boolean {
    if (this.#occurrences.get(offset)?.binding) return true;
    return !this.isComponent && SPECIFIER.test(nodesAt(this.analysis.program, offset).at(-2)?.type ?? '');
  }

  isShorthand(offset: number): boolean {
    const occurrence = this.#occurrences.get(offset);
    return occurrence?.binding !== undefined && occurrence.form.startsWith('shorthand');
  }

  /** Whether a word of code follows. Nothing where the text around it must decide. */
  verdictOn(offset: number, name: string, isAtHome: boolean): boolean | undefined {
    const { kinds, to, isInEnvironment, ...outcome } = this.renamed.get(name)!;
    const isAmbiguous = outcome.isAmbiguous && !(isAtHome && this.isComponent);
    const occurrence = this.#occurrences.get(offset);
    if (occurrence && !occurrence.binding) {
      if (isAmbiguous || isWellKnownGlobal(name) || isDeclaredAround(occurrence, to)) return false;
      // A framework may import an export for us, and a template reads the members of its component.
      const isImplied = kinds.has('export') ? isPlainlyCode(name) : this.isComponent && kinds.has('member');
      return kinds.has('global') || isImplied || (occurrence.form === 'comment' && kinds.has('export'));
    }
    if (this.isComponent && !occurrence) return undefined;
    const [node, parent] = nodesAt(this.analysis.program, offset).reverse() as [Node, Node?];
    const isKey =
      node.type.endsWith('Identifier') &&
      (parent!.key === node || /^(JSXAttribute|TSNamedTupleMember)$/.test(parent!.type));
    if (!occurrence && !isKey) return undefined;
    // `label` is no word of `aria-label`.
    if (!occurrence && node.name !== name) return false;
    // A mock or a bundler's `define` has a key for an export or a global.
    const standsIn = isPlainlyCode(name) && !isInEnvironment && (kinds.has('export') || kinds.has('global'));
    return !isAmbiguous && (kinds.has('member') || standsIn);
  }

  readonly contextAt = (offset: number): Context => {
    const { text, comments } = this.analysis;
    const comment = comments[partitionPoint(comments, ({ end }) => end <= offset)];
    if (comment && comment.start <= offset)
      return contextsIn(text, 'prose', comment.start, comment.end)(offset);

    const nodes = nodesAt(this.analysis.program, offset);
    const node = nodes.at(-1)!;
    const { type, start, end } = node;
    if (!TEXT.test(type)) return { kind: 'code', start, end };
    if (type === 'JSXText') return { kind: 'prose', start, end };
    const around = nodes.findLast((one) => !TEXT.test(one.type) && one.type !== 'JSXExpressionContainer')!;
    const isClassList = around.type === 'JSXAttribute' && /^class(Name)?$/.test(jsxNameOf(around).name);
    if (isClassList || (HAS_SOURCE.test(around.type) && nodes.at(-2) === around))
      return { kind: 'fixed', start, end };
    if (isTemplate(around)) return contextsIn(text, 'markup', start, end)(offset);
    const quote = Number(/['"`]/.test(text[start]!));
    return { kind: 'string', start: start + quote, end: end - quote };
  };
}

/** From the program down to the smallest node that has the offset. */
export function nodesAt(program: Node, offset: number): Node[] {
  const nodes = [program];
  for (const node of nodes) {
    let next: Node | undefined;
    forEachChild(node, (child) => {
      // A class may start after its decorators.
      const { decorators = child.declaration?.decorators } = child;
      const start = Math.min(child.start, decorators?.[0]?.start ?? Infinity);
      if (start <= offset && offset < child.end && (!next || child.end < next.end || child === node.key))
        next = child;
    });
    if (next) nodes.push(next);
  }
  return nodes;
}

/** Angular's and Vue's `template: '...'`. */
function isTemplate({ key }: Node): boolean {
  return Boolean(key) && spellingOf(key) === 'template';
}

function isDeclaredAround({ scope }: Occurrence, name: string): boolean {
  for (let around: Occurrence['scope'] | undefined = scope; around; around = around.parent)
    if (around.bindings.some((binding) => binding.name === name)) return true;
  return false;
}
