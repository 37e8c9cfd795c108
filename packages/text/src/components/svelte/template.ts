import { isLegalBindingName, type Node, spellingOf } from '@alphaname/scopes/internal';
import type { Mark, Span } from '../model';
import { projectWords } from '../parts';
import type { Projection } from '../projection';
import type { Markup, Pattern } from './syntax';

const DECLARES = new Set(['ConstTag', 'DeclarationTag', 'SnippetBlock']);
const DOTTED_NAME = /^[$\p{ID_Continue}]+(\.[$\p{ID_Continue}]+)*/u;

/** Writes the scopes and the references of a template to a projection. */
export class SvelteTemplate {
  /** The names of the snippets that are props. */
  readonly snippets = new Set<string>();
  readonly tagRoots = new Set<string>();
  readonly #text: string;

  constructor(
    private readonly out: Projection,
    private readonly isSvelte4: boolean,
  ) {
    this.#text = out.file.text;
  }

  children(children: readonly Markup[] = [], areProps = false): void {
    for (const child of children) this.#node(child, areProps);
  }

  #node(node: Markup, isProp: boolean): void {
    const { out } = this;
    switch (node.type) {
      case 'MustacheTag':
        // With all that is between the braces, for the sake of a JSDoc cast.
        return this.#expression({ start: node.start + 1, end: node.end - 1 });
      case 'ConstTag':
      case 'DeclarationTag':
        return void out
          .copy({ start: node.start + /^\{\s*@?/.exec(this.#textOf(node))![0].length, end: node.end - 1 })
          .write('\n;');
      case 'DebugTag':
        return node.identifiers!.forEach((identifier) => this.#expression(identifier));
      case 'SnippetBlock':
        return this.#snippet(node, isProp);
      case 'EachBlock':
        return this.#each(node);
      case 'AwaitBlock':
        this.#expression(node.expression);
        this.#branch(node.pending);
        this.#branch(node.then, node.value as Pattern);
        return this.#branch(node.catch, node.error);
      default:
        if (node.attributes) return this.#element(node);
        this.#expression(node.expression);
        this.#branch(node);
        this.#branch(node.else);
    }
  }

  #branch(branch: Markup | undefined, variable?: Pattern | null): void {
    const content = (): void => this.children(branch?.children);
    if (variable) this.out.scope(() => this.#patterns([variable]), content);
    else this.#scopeIfDeclaring(branch?.children, content);
  }

  #scopeIfDeclaring(children: Markup['children'], content: () => void): void {
    if (children?.some(({ type }) => DECLARES.has(type))) this.out.scope(() => {}, content);
    else content();
  }

  /** Svelte 4 would take a name in the `{:else}` for one of the variables, so that goes with the list. */
  #each({ expression, context, index, key, children, else: otherwise }: Markup): void {
    const { out } = this;
    const outside = (): void => {
      this.#expression(expression);
      this.#branch(otherwise);
    };
    out.loop(outside, () => {
      if (context)
        out
          .write('let ')
          .copy({ start: context.start, end: endOf(context) })
          .write(' = 0;');
      if (index) {
        const start = this.#text.indexOf(index, this.#text.indexOf(',', endOf(context ?? expression!)));
        out
          .write('let ')
          .copy({ start, end: start + index.length })
          .write(';');
      }
      this.#expression(key);
      this.children(children);
    });
  }

  #snippet({ expression, typeParams, parameters, children }: Markup, isProp: boolean): void {
    const { out } = this;
    const name = expression!.name!;
    if (isProp) this.snippets.add(name);
    out
      .write('async function ')
      .translate(expression!, name, { pin: isProp ? 'it is a prop of the component around it' : undefined });
    if (typeParams) {
      const start = this.#text.indexOf(typeParams, expression!.end);
      out
        .write('<')
        .copy({ start, end: start + typeParams.length })
        .write('>');
    }
    out.write('(');
    this.#patterns(parameters!).write(') {');
    this.children(children);
    out.write('}');
  }

  #element(element: Markup): void {
    const { type, name, attributes = [], children = [] } = element;
    const language =
      name === 'template' ? attributes.find((attribute) => attribute.name === 'lang') : undefined;
    if (language) return projectWords(element, 'a template in another language', this.out);

    if (name === 'svelte:options') return this.#customElementProps(attributes);

    const isComponent = type === 'InlineComponent';
    const head = (): void => {
      if (isComponent && !name.startsWith('svelte:')) this.#tags(element);
      this.#expression(typeof element.tag === 'object' ? element.tag : element.expression);
      for (const attribute of attributes) this.#attribute(attribute);
    };
    const content = (some: readonly Markup[]): void =>
      this.children(some, isComponent || name === 'svelte:boundary');
    const whole = (): void => {
      head();
      content(children);
    };
    const lets = attributes.filter((attribute) => attribute.type === 'Let');
    if (lets.length === 0) return this.#scopeIfDeclaring(children, whole);
    // What fills a slot gets its variables from the component around it. Any other component gives them to its children.
    if (!isComponent || fillsNamedSlot(element)) return this.out.scope(() => this.#lets(lets), whole);
    head();
    this.out.scope(
      () => this.#lets(lets),
      () => content(children.filter((child) => !fillsNamedSlot(child))),
    );
    content(children.filter(fillsNamedSlot));
  }

  /** The compiler finds the variable of each key of `customElement={{ props }}` by its name, past any alias. */
  #customElementProps(attributes: readonly Markup[]): void {
    const { out } = this;
    const value = attributes.find(({ name }) => name === 'customElement')?.value;
    const options = (value as readonly Markup[] | undefined)?.[0]?.expression as Node | undefined;
    this.#expression(options);
    const props = options?.properties?.find(({ key }) => key && spellingOf(key) === 'props')?.value;
    for (const { key } of props?.properties ?? []) {
      const name = (key && spellingOf(key)) ?? '';
      const mark = { pin: "the custom element's options name it" };
      if (isLegalBindingName(name)) out.expression(() => out.translate(key, name, mark));
    }
  }

  #tags({ name, start, end }: Markup): void {
    // Only the name of a tag with no dot needs its capital.
    const mark = { isTag: !name.includes('.') || /^[A-Z]/.test(name) };
    if (!mark.isTag) this.tagRoots.add(name.split('.')[0]!);
    this.#dottedName(name, start + '<'.length, mark);
    const closing = this.#text.lastIndexOf('</', end - 1);
    if (closing > start && this.#text.slice(closing + '</'.length, end - 1).trimEnd() === name)
      this.#dottedName(name, closing + '</'.length, mark);
  }

  #lets(lets: readonly Markup[]): void {
    for (const directive of lets) {
      const { expression } = directive;
      const breaks = this.isSvelte4 && expression && this.#textOf(expression).includes('{');
      const mark = { pin: breaks ? "Svelte 4 fails on '{ a: b }' in a 'let:'" : undefined };
      if (expression) this.out.copy(expression, mark).write(',');
      else if (isLegalBindingName(directive.name)) this.#shorthand(directive).write(',');
    }
  }

  #attribute(attribute: Markup): void {
    const { type, name, value, expression, start } = attribute;
    const parts = Array.isArray(value) ? (value as readonly Markup[]) : [];
    switch (type) {
      case 'Let':
        return;
      case 'Action':
      case 'Transition':
      case 'Animation':
        this.#dottedName(name, this.#text.indexOf(':', start) + 1);
        break;
      case 'Binding':
      case 'Class':
      case 'StyleDirective':
      case 'Attribute':
        if (
          type === 'Attribute'
            ? parts[0]?.type !== 'AttributeShorthand'
            : this.#textOf(attribute).includes('=')
        )
          break;
        if (isLegalBindingName(name)) this.out.expression(() => this.#shorthand(attribute));
        return;
      default:
    }
    this.#expression(expression);
    this.children(parts);
  }

  /** `{a}` becomes `a={b}`, and `class:a` becomes `class:a={b}`. */
  #shorthand(attribute: Markup): Projection {
    const { type, name, start, end } = attribute;
    const written = this.#textOf(attribute);
    const at = start + written.indexOf(name, written.indexOf(':') + 1);
    const key = type === 'Attribute' ? name : written;
    return this.out.translate({ start: at, end: at + name.length }, name, {
      respell: (newName) => ({ start, end, text: `${key}={${newName}}` }),
    });
  }

  #dottedName(written: string, start: number, mark?: Mark): void {
    const name = DOTTED_NAME.exec(written)?.[0] ?? '';
    if (!isLegalBindingName(name.split('.')[0]!)) return;
    this.out.expression(() =>
      this.out.translate({ start, end: start + name.length }, name, { ...mark, quoteMark: '' }),
    );
  }

  #patterns(patterns: readonly Pattern[]): Projection {
    return patterns.length > 0
      ? this.out.copy({ start: patterns[0]!.start, end: endOf(patterns.at(-1)!) })
      : this.out;
  }

  #expression(span: Span | null | undefined): void {
    // The tag of `<svelte:element this="p">` is a string that has no quotes of its own.
    if (span && (span as Partial<Markup>).type !== 'Literal') this.out.expression(() => this.out.copy(span));
  }

  #textOf({ start, end }: Span): string {
    return this.#text.slice(start, end);
  }
}

function fillsNamedSlot({ attributes }: Markup): boolean {
  const slot = attributes?.find(({ type, name }) => type === 'Attribute' && name === 'slot');
  return slot !== undefined && (slot.value as readonly Markup[])[0]?.data !== 'default';
}

function endOf({ end, typeAnnotation }: Pattern): number {
  return Math.max(end, typeAnnotation?.end ?? 0);
}
