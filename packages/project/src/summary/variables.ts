import { append, type Binding, type Node, Use } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import type { Survey } from './survey';

const TYPE_TAG = /@(?:type|satisfies)\s*\{(?!\s*(?:any|\*)\s*\})/;
const UP_TO_SUBJECT = /[\s(]*(?:(?:const|let|var)\b\s*)?/y;

/** Which variable an identifier means, and whether that can stand for one value. */
export class Variables {
  readonly #exported: ReadonlySet<Binding>;
  readonly #byName = new Map<string, Binding[]>();
  readonly #byNode = new Map<Node, Binding>();
  readonly #soleWrites = new Map<Binding, Node | undefined>();
  /** The offsets of what has a `@type` comment before it. */
  readonly #typed = new Set<number>();

  constructor(
    private readonly analysis: Analysis,
    private readonly survey: Survey,
  ) {
    const { bindings, exportedDeclarations } = analysis.resolution;
    this.#exported = new Set(exportedDeclarations.flatMap((declaration) => declaration.bindings));
    for (const binding of bindings) append(this.#byName, binding.name, binding);
    for (const { value, end } of analysis.comments) {
      if (!value.startsWith('*') || !TYPE_TAG.test(value)) continue;
      UP_TO_SUBJECT.lastIndex = end;
      if (UP_TO_SUBJECT.test(analysis.text)) this.#typed.add(UP_TO_SUBJECT.lastIndex);
    }
  }

  /** Undefined for a global, and for what is no identifier. Only the names that are asked for are indexed. */
  at(node: Node): Binding | undefined {
    for (const binding of this.#byName.get(node.name) ?? []) {
      for (const occurrence of binding.occurrences) this.#byNode.set(occurrence.node, binding);
    }
    this.#byName.delete(node.name);
    return this.#byNode.get(node);
  }

  /** By its declaration, from the module or from a namespace. */
  isExported(binding: Binding): boolean {
    return this.#exported.has(binding) || binding.pin?.cause === 'namespace-export';
  }

  /** A variable or an expression has a type written for it, which may spell out the old names. */
  isTyped(node: Node): boolean {
    return Boolean(node.typeAnnotation) || this.#typed.has(node.start);
  }

  /** `var exports` at the top of a CommonJS module is no new variable. */
  isWrapperParameter(node: Node): boolean {
    return (
      node.name === 'exports' &&
      this.analysis.resolution.sourceType !== 'module' &&
      this.at(node)?.scope.kind === 'program'
    );
  }

  /** Nothing but its declaration gives it a value. */
  isConstant(binding: Binding): boolean {
    return (
      binding.kind === 'const' ||
      (binding.pin?.cause !== 'eval' && this.soleWriteOf(binding) === binding.node)
    );
  }

  /** As the second `ns` is in `let ns; ... ns ??= require('./a')`. */
  isLateInitialization(node: Node): boolean {
    const binding = this.survey.assignments.has(node) ? this.at(node) : undefined;
    return binding !== undefined && !this.isWrapperParameter(node) && this.soleWriteOf(binding) === node;
  }

  /** The one place that gives a variable a value, if there is only one. */
  soleWriteOf(binding: Binding): Node | undefined {
    if (!this.#soleWrites.has(binding)) {
      const { node: declared, occurrences } = binding;
      const [first, ...others] = occurrences.filter(
        ({ node, uses }) => node !== declared && uses & (Use.Declare | Use.Write),
      );
      const isLate =
        others.length === 0 && this.survey.uninitialized.has(declared) && !this.isTyped(declared);
      this.#soleWrites.set(binding, !first ? declared : isLate ? first.node : undefined);
    }
    return this.#soleWrites.get(binding);
  }
}
