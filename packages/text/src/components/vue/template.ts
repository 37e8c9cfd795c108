import { isLegalBindingName } from '@alphaname/scopes/internal';
import type { Respell, Span } from '../model';
import { camelize, capitalize } from '../parts';
import type { Projection } from '../projection';
import { BUILT_IN_COMPONENTS, BUILT_IN_DIRECTIVES, hyphenate, isLoneKeyword, spellingsOf } from './names';
import type { SetupBindings } from './setup-bindings';
import {
  type Attribute,
  type Child,
  COMPONENT,
  type Directive,
  type Element,
  type Expression,
  NodeType,
  spanOf,
} from './syntax';

/** `(value, key) in source`. Before 3.4, the compiler's parser leaves it in one piece. */
const LOOP = /^(\s*\(?)([^]*?)\)?\s+(?:in|of)\s+(\S[^]*)$/;
/** A colon outside of all braces. */
const HAS_TYPE = /^[^{]*:|:[^}]*$|\}\s*:/;
const CHARACTER_REFERENCE = /&#?\w+;?/y;
/** By the character that opens an attribute's value, the mark that a string in it can have. */
const QUOTE_MARKS: Readonly<Record<string, string>> = { '"': "'", '=': '' };

/** Writes the scopes and the references of a template to a projection. */
export class VueTemplate {
  readonly sought = new Set<string>();
  readonly directives = new Set<string>();
  readonly #text: string;

  constructor(
    private readonly out: Projection,
    private readonly bindings: SetupBindings,
    /** Before 3.4, the parser takes every tag in lower case for HTML's. */
    private readonly knowsHtmlTags: boolean,
  ) {
    this.#text = out.file.text;
  }

  children(children: readonly Child[]): void {
    for (const child of children) {
      if (child.type === NodeType.Element) this.#element(child);
      else if (child.type === NodeType.Interpolation) this.out.expression(() => this.#copy(child.content));
    }
  }

  /** `v-if` is outside of the `v-for` beside it, and only the children see the variables of `v-slot`. */
  #element(element: Element): void {
    const directives = element.props.filter((prop) => prop.type === NodeType.Directive);
    const valueOf = (...names: string[]): Expression | undefined =>
      directives.find(({ name }) => names.includes(name))?.exp;
    const [condition, loop, slot] = [valueOf('if', 'else-if'), valueOf('for'), valueOf('slot')];
    const content = (): void => {
      if (element.tagType === COMPONENT) this.#tag(element);
      else if (!this.knowsHtmlTags) this.#doubtfulTag(element);
      for (const prop of element.props) {
        if (prop.type === NodeType.Attribute) this.#attribute(prop);
        else this.#directive(prop, [condition, loop, slot].includes(prop.exp) ? undefined : prop.exp);
      }
      if (!slot) return this.children(element.children);
      this.out.scope(
        () => this.#copy(slot),
        () => this.children(element.children),
      );
    };
    if (condition) this.out.expression(() => this.#copy(condition));
    if (loop) this.#loop(loop, content);
    else content();
  }

  #loop(loop: Expression, content: () => void): void {
    const { out } = this;
    const [, before, variables, source] = LOOP.exec(loop.content) ?? [];
    if (source === undefined)
      throw out.syntaxError('v-for has an invalid expression.', loop.loc.start.offset);
    const list = (): void => out.expression(() => this.#copy(loop, loop.content.length - source.length));
    const copyVariables = (): Projection =>
      this.#copy(loop, before!.length, before!.length + variables!.length);
    out.loop(list, () => {
      // Only parameters may have types, and only an array pattern may leave a variable out, as `(, key)` does.
      if (HAS_TYPE.test(variables!)) return out.scope(copyVariables, content);
      out.write('let [');
      copyVariables().write('] = 0;');
      content();
    });
  }

  #directive(directive: Directive, value: Expression | undefined): void {
    const { out } = this;
    const { name, arg, exp } = directive;
    const { start, end } = spanOf(directive);
    if (!BUILT_IN_DIRECTIVES.has(name)) {
      const span = { start, end: start + `v-${name}`.length };
      const found = this.#find(`v-${name}`);
      for (const binding of found) this.directives.add(binding);
      this.#refer(found, span, (newName) => ({ ...span, text: hyphenate(newName) }));
    }
    if (arg && !arg.isStatic) {
      const offset = arg.loc.start.offset + 1;
      if (!isLoneKeyword(arg.content))
        out.expression(() =>
          out.copy({ start: offset, end: offset + arg.content.length }, { quoteMark: '' }),
        );
    } else if (arg && name === 'bind' && !exp && isLegalBindingName(camelize(arg.content))) {
      const respell: Respell = (newName) => ({
        start,
        end,
        text: `${this.#text.slice(start, end)}="${newName}"`,
      });
      out.expression(() => out.translate(spanOf(arg), camelize(arg.content), { respell }));
    }
    if (value && name === 'on' && value.content.includes(';'))
      out.scope(
        () => {},
        () => this.#copy(value).write('\n'),
      );
    else if (value) out.expression(() => this.#copy(value));
  }

  #attribute({ name, value }: Attribute): void {
    if (name !== 'ref' || !value) return;
    const key = value.content;
    this.sought.add(key);
    if (!this.bindings.isFilledByRef(key)) return;
    const span = this.#spanIn(value, key);
    const isLookedUp =
      this.bindings.quotes(key) ||
      new RegExp(String.raw`(?:\$|\.)refs\b(?!\??\.(?!${key.replaceAll('$', '\\$')}\b))`).test(this.#text);
    const pin =
      isLookedUp || !span ? 'it is also the key of a template ref, which code may look up' : undefined;
    this.out.expression(() =>
      this.out.translate(span ?? spanOf(value), key, { pin, skipsTemplateScopes: true }),
    );
  }

  #tag(element: Element): void {
    const { tag, props, isSelfClosing } = element;
    const { start, end } = spanOf(element);
    const is = props.find(
      (prop) => (prop.type === NodeType.Attribute ? prop.name : prop.arg?.content) === 'is',
    );
    if (is && capitalize(tag) === 'Component') return;
    if (is?.type === NodeType.Attribute && is.value?.content.startsWith('vue:')) {
      const name = is.value.content.slice('vue:'.length);
      const span = this.#spanIn(is.value, name);
      return span && this.#component(name, span.start, element);
    }
    this.#component(tag, start + '<'.length, element);
    const closing = this.#text.lastIndexOf('</', end - 1);
    if (!isSelfClosing && closing > start) this.#component(tag, closing + '</'.length, element);
  }

  #doubtfulTag(element: Element): void {
    const pin = `before Vue 3.4, the parser does not say whether <${element.tag}> means it`;
    for (const name of this.#find(element.tag.split('.')[0]!))
      this.out.expression(() => this.out.translate(spanOf(element), name, { pin }));
  }

  #component(tag: string, start: number, { props }: Element): void {
    const [root] = tag.split('.') as [string];
    if (BUILT_IN_COMPONENTS.has(capitalize(camelize(tag)))) return;
    const span = { start, end: start + root.length };
    const found = this.#find(root);
    const isKebab = root.includes('-');
    const respell: Respell = (newName, finalNames) => {
      const kebab = hyphenate(newName);
      return {
        ...span,
        text: isKebab && kebab.includes('-') && !finalNames.has(camelize(kebab)) ? kebab : newName,
      };
    };
    // The build's settings say which tags are custom elements. These are the signs that this one is.
    const isOwnRef = props.some(
      (prop) =>
        prop.type === NodeType.Attribute && prop.name === 'ref' && found.includes(prop.value?.content ?? ''),
    );
    const pin =
      isKebab && (isOwnRef || this.bindings.quotes(root))
        ? `<${root}> may be a custom element, or mean this binding`
        : undefined;
    const members = /^(\.[$\w]+)*/.exec(tag.slice(root.length))![0];
    this.#refer(found, span, respell, { pin, members: { start: span.end, end: span.end + members.length } });
  }

  #find(name: string): string[] {
    for (const spelling of spellingsOf(name)) this.sought.add(spelling);
    return this.bindings.find(name);
  }

  #refer(
    found: readonly string[],
    span: Span,
    respell: Respell,
    tag?: { pin: string | undefined; members: Span },
  ): void {
    const { out } = this;
    const pin =
      found.length > 1 ? `the template may mean ${found.map((name) => `'${name}'`).join(' or ')}` : tag?.pin;
    for (const name of found) {
      out.expression(() => {
        out.translate(span, name, { respell, pin, isTag: tag !== undefined, skipsTemplateScopes: true });
        if (tag) out.copy(tag.members, { quoteMark: '' });
      });
    }
  }

  /** Nothing if the value spells it with character references. */
  #spanIn(value: Expression, ending: string): Span | undefined {
    const { start, end } = spanOf(value);
    const at = this.#text.slice(start, end).lastIndexOf(ending);
    return at < 0 ? undefined : { start: start + at, end: start + at + ending.length };
  }

  /** Copies an expression, or its characters `from` up to `to`, as Vue has decoded it: `a &lt; b` is `a < b`. */
  #copy(expression: Expression, from = 0, to = expression.content.length): Projection {
    const { content } = expression;
    const { start } = spanOf(expression);
    if (isLoneKeyword(content.slice(from, to))) return this.out;
    const isBare = /^=[^"']$/.test(this.#text.slice(start - 1, start + 1)) && content.includes('{');
    const pin = isBare ? "an attribute without quotes cannot hold '{ a: b }'" : undefined;
    const mark = { pin, quoteMark: QUOTE_MARKS[this.#text.slice(0, start).trimEnd().at(-1)!] };
    if (this.#text.startsWith(content, start))
      return this.out.copy({ start: start + from, end: start + to }, mark);
    for (let at = 0, offset = start; at < to;) {
      CHARACTER_REFERENCE.lastIndex = offset;
      const reference = CHARACTER_REFERENCE.exec(this.#text)?.[0];
      const character = String.fromCodePoint(content.codePointAt(at)!);
      const length = reference && !content.startsWith(reference, at) ? reference.length : character.length;
      if (at >= from) this.out.translate({ start: offset, end: offset + length }, character, mark);
      at += character.length;
      offset += length;
    }
    return this.out;
  }
}
