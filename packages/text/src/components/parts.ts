// What both frameworks do with the parts of a file.
import { FILE_KINDS, isLegalBindingName, type Node } from '@alphaname/scopes/internal';
import type { Mark, Part, Span } from './model';
import { type Extension, Projection } from './projection';

/** A `<script>`'s content. */
export interface Script extends Span {
  /** Its `lang`. */
  readonly language: string | undefined;
}

/** Nothing for a language that we cannot read. */
export function extensionFor(script: Script | undefined): Extension | undefined {
  const name = script?.language?.replace(/^typescript$/, 'ts').replace(/^(javascript|babel)$/, 'js') ?? 'js';
  const kind = FILE_KINDS.get(`.${name}`);
  return kind?.role === 'script' ? (kind.language as Extension) : undefined;
}

/** A script in another language has no part, and its words go to the template's projection. */
export function readScript(script: Script | undefined, template: Projection): Part | undefined {
  const extension = extensionFor(script);
  if (script && extension) return new Projection(template.file, new Map()).copy(script).parse(extension);
  if (script) projectWords(script, `a script in ${script.language}`, template);
  return undefined;
}

/** `visible` are the names of the scripts that the template can use. */
export function readTemplate(
  template: Projection,
  scripts: readonly (Script | undefined)[],
  marks: ReadonlyMap<Node, Mark>,
  visible: ReadonlySet<string>,
): Part {
  const isTyped = scripts.some((script) => extensionFor(script)?.startsWith('ts'));
  const part = template.parse(isTyped ? 'ts' : 'js');
  for (const { node, name } of part.free)
    if (marks.get(node)?.pin && !visible.has(name)) retype(node, 'UnreadWord');
  for (const statement of part.statements) {
    if (statement.type !== 'LabeledStatement') continue;
    const { typeParameters } = statement.body.expression;
    Object.assign(statement, {
      type: 'ComponentTypeParameters',
      typeParameters,
      label: undefined,
      body: undefined,
    });
  }
  return part;
}

export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, first: string) => first.toUpperCase());
export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** In code that we cannot read, any word may be a name: as it stands, in kebab case, or behind a `$`. */
export function projectWords({ start, end }: Span, what: string, out: Projection): void {
  const mark = { pin: `${what} may use it` };
  const seen = new Set<string>();
  for (const { 0: word, index } of out.file.text.slice(start, end).matchAll(/[-$\p{ID_Continue}]+/gu)) {
    const pieces = word.split('-').flatMap((piece) => [piece, piece.replace(/^\$/, '')]);
    for (const name of [...pieces, camelize(word), capitalize(camelize(word))]) {
      if (seen.has(name) || !isLegalBindingName(name)) continue;
      seen.add(name);
      out.expression(() =>
        out.translate({ start: start + index, end: start + index + word.length }, name, mark),
      );
    }
  }
}

/** The scope of a type parameter that an attribute declares, as `generic="T"` does, is the whole component. */
export function projectTypeParameters(span: Span, out: Projection): void {
  out.write('typeParameters: <').copy(span).write('\n>() => 0;');
}

/** The first value of each top-level variable, and the statement of each import, by the name's node. */
export function definitionsIn(parts: readonly (Part | undefined)[]): Map<Node, Node> {
  const definitions = new Map<Node, Node>();
  for (const statement of parts.flatMap((part) => part?.statements ?? [])) {
    if (statement.type === 'ImportDeclaration')
      for (const { local } of statement.specifiers) definitions.set(local, statement);
    for (const { id, init } of (statement.declaration ?? statement).declarations ?? []) {
      if (!init) continue;
      const names =
        id!.type === 'ObjectPattern'
          ? id!.properties.map(({ value, argument }) => value?.left ?? value ?? argument)
          : [id];
      for (const name of names) if (name) definitions.set(name, init);
    }
  }
  return definitions;
}

export function contains(outer: Span, { start, end }: Span): boolean {
  return outer.start <= start && end <= outer.end;
}

export function retype(node: Node, type: string): void {
  Object.assign(node, { type });
}

export function addMark(marks: Map<Node, Mark>, node: Node, mark: Mark): void {
  marks.set(node, { ...marks.get(node), ...mark });
}
