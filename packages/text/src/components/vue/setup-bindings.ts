import { type Binding, Meaning, type Node, stringOf } from '@alphaname/scopes/internal';
import type { Part } from '../model';
import { definitionsIn } from '../parts';
import { spellingsOf } from './names';

const QUOTED_WORD = /(?<=['"`])[-$\p{ID_Continue}]+(?=['"`])/gu;

/** The values that the scripts offer to the template. Without `<script setup>` there are none. */
export class SetupBindings {
  readonly #bindings = new Map<string, Binding>();
  readonly #quoted: ReadonlySet<string>;
  readonly #definitions: ReadonlyMap<Node, Node>;

  /** `code` is the text of the scripts. */
  constructor(scripts: readonly (Part | undefined)[], code: string) {
    this.#quoted = new Set(code.match(QUOTED_WORD));
    this.#definitions = definitionsIn(scripts);
    for (const binding of scripts.flatMap((script) => script?.bindings ?? [])) {
      const isType = [binding.declaration.parent, this.#definitions.get(binding.node)].some(
        (node) => node?.importKind === 'type',
      );
      if (binding.meanings & Meaning.Value && !isType) this.#bindings.set(binding.name, binding);
    }
  }

  get names(): Set<string> {
    return new Set(this.#bindings.keys());
  }

  /**
   * The names that a tag or a directive may mean: one, unless that turns on more than the syntax shows. Vue prefers a
   * constant to what may be a ref, so `<user-list>` is the import `UserList`, and not `const userList = ref([])`.
   */
  find(tag: string): string[] {
    const found = spellingsOf(tag).flatMap((name) => this.#bindings.get(name) ?? []);
    const [first] = found.filter((binding) => !this.#mayBeRef(binding));
    return (first && this.#isConstant(first) ? [first] : found).map(({ name }) => name);
  }

  /** Whether `ref="name"` fills a binding. That of `const name = useTemplateRef('name')` goes by the string alone. */
  isFilledByRef(name: string): boolean {
    const binding = this.#bindings.get(name);
    return binding !== undefined && this.#calleeOf(binding) !== 'useTemplateRef';
  }

  /** Whether a script has this as a whole string. */
  quotes(word: string): boolean {
    return this.#quoted.has(word);
  }

  #isConstant({ kind, node, declaration }: Binding): boolean {
    if (kind !== 'import') return kind === 'function' || kind === 'class';
    const { source } = this.#definitions.get(node) ?? {};
    return declaration.parent!.type === 'ImportDefaultSpecifier' && stringOf(source)!.endsWith('.vue');
  }

  #mayBeRef(binding: Binding): boolean {
    const callee = this.#calleeOf(binding);
    return binding.kind === 'let' || (callee !== undefined && !/^(define|withDefaults)/.test(callee));
  }

  #calleeOf({ node }: Binding): string | undefined {
    const value = this.#definitions.get(node);
    return value?.type === 'CallExpression' ? (value.callee.name ?? '') : undefined;
  }
}
