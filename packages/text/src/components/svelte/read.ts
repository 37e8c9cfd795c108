import type { LineIndex } from '@alphaname/core/internal';
import { Meaning, type Node } from '@alphaname/scopes/internal';
import { isStackOverflow } from '../../parse/grammar';
import type { Mark, Part, Reading, Span } from '../model';
import { contains, projectTypeParameters, readScript, readTemplate, retype, type Script } from '../parts';
import { Projection } from '../projection';
import { RUNES, vetoFor } from './names';
import { declareReactive, linkStores } from './reactivity';
import type { Root, ScriptTag, SvelteCompiler } from './syntax';
import { SvelteTemplate } from './template';

export type { SvelteCompiler };

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^>"'])*`;
/** A comment, or an element whose content a preprocessor may translate before the compiler sees it. */
const PREPROCESSED = new RegExp(
  String.raw`<!--[^]*?-->|(<(script|style|template(?=\s[^>]*\blang=))(?:\s${ATTRIBUTES})?(?<!/)>)([^]*?)(?=</\2\s*>)`,
  'g',
);

/** SvelteKit's pages and layouts. Its tools give these exports their types by the name that is declared. */
const ROUTE = /(^|[/\\])\+(page|layout|error)[^/\\]*$/;
const TYPED_BY_NAME = new Set(['data', 'form', 'params', 'snapshot']);

export function readSvelte(file: LineIndex, compiler: SvelteCompiler): Reading {
  const { text } = file;
  const marks = new Map<Node, Mark>();
  const out = new Projection(file, marks);
  const hasRunes = parseInt(compiler.VERSION, 10) >= 5;
  const root = parseMarkup(compiler, out);

  const written = [root.module, root.instance].map((tag) => tag && scriptOf(tag, text));
  // One `lang="ts"` holds for the whole file.
  const language = written.some((script) => script?.language === 'ts') ? 'ts' : undefined;
  const scripts = written.map((script) => script && { ...script, language: script.language ?? language });
  const [module, instance] = scripts.map((script) => readScript(script, out));
  const declared = new Set(
    [module, instance].flatMap((script) => script?.bindings ?? []).map(({ name }) => name),
  );
  if (instance) declareReactive(instance, declared);

  const generics = root.instance && attributeOf(root.instance, 'generics', text);
  if (generics && instance) projectTypeParameters(generics, out);
  const projected = new SvelteTemplate(out, !hasRunes);
  projected.children(root.html.children);
  const template = readTemplate(out, scripts, marks, declared);

  const names = linkStores([module, instance, template], declared, { marks, text, hasRunes });
  for (const { node } of [module, instance, template].flatMap((part) => part?.free ?? []))
    if (node.name.startsWith('$') && node.type === 'Identifier') retype(node, 'ProvidedName');
  if (instance) pinTypedByName(instance, ROUTE.test(file.file!), marks);
  const lists = instance?.statements.filter(({ type }) => type === 'ExportNamedDeclaration') ?? [];
  const listedProps = new Set(
    lists.flatMap(({ specifiers }) => specifiers.map(({ exported }) => exported.name)),
  );
  return {
    module,
    instance,
    template,
    marks,
    veto: vetoFor({ ...names, snippets: projected.snippets, tagRoots: projected.tagRoots, listedProps }),
    // Without runes, a `bind:` in an `{#each}` refers by name to all that the list depends on.
    confusesNamesakes: !hasRunes || ![...RUNES].some((rune) => names.afterDollar.has(rune)),
  };
}

/** Svelte 4 cannot parse TypeScript, and no version parses Sass or Pug. Then it is given the file without them. */
function parseMarkup(compiler: SvelteCompiler, out: Projection): Root {
  // The compiler would drop a byte-order mark, and count from there.
  const text = out.file.text.replace(/^\uFEFF/, ' ');
  try {
    return compiler.parse(text);
  } catch {
    try {
      const blank = (whole: string, tag?: string, _?: string, content?: string): string =>
        tag ? tag + ' '.repeat(content!.length) : whole;
      return compiler.parse(text.replace(PREPROCESSED, blank));
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      const { message, start } = error as Error & { start?: { character: number } };
      // The second line is a link to the docs.
      throw out.syntaxError(message.split('\n')[0]!, start?.character ?? 0);
    }
  }
}

function scriptOf(tag: ScriptTag, text: string): Script {
  const language = attributeOf(tag, 'lang', text) ?? attributeOf(tag, 'type', text);
  const name = language && text.slice(language.start, language.end).replace(/^(text|application)\//, '');
  return {
    start: tag.content.start,
    end: text.lastIndexOf('</', tag.end - 1),
    language: name === 'module' ? undefined : name,
  };
}

/** The place of an attribute's value, unless it is empty. The tree leaves out those of a script. */
function attributeOf({ start, content }: ScriptTag, name: string, text: string): Span | undefined {
  for (const match of text
    .slice(start, content.start)
    .matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/dg)) {
    const [from, to] = match.indices![2] ?? match.indices![3] ?? match.indices![4]!;
    if (match[1] === name && from < to) return { start: start + from, end: start + to };
  }
  return undefined;
}

/** What svelte-check finds by its name, and would not find behind an `export { a as b }`. */
function pinTypedByName({ statements, bindings }: Part, isRoute: boolean, marks: Map<Node, Mark>): void {
  const exports = statements.filter(({ type }) => type === 'ExportNamedDeclaration');
  for (const { name, node, meanings } of bindings) {
    const isExported = exports.some((statement) => contains(statement, node));
    const isTypedByName = !(meanings & Meaning.Value) || (isRoute && TYPED_BY_NAME.has(name));
    if (name.startsWith('$$') || (isExported && isTypedByName))
      marks.set(node, { pin: "Svelte's type checker knows it by this name" });
  }
}
