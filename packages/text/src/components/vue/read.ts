import type { LineIndex } from '@alphaname/core/internal';
import { Meaning, type Node } from '@alphaname/scopes/internal';
import type { Mark, Reading } from '../model';
import { projectTypeParameters, projectWords, readScript, readTemplate, retype, type Script } from '../parts';
import { Projection } from '../projection';
import { isLoneKeyword, READ_BY_COMPILER, vetoFor } from './names';
import { SetupBindings } from './setup-bindings';
import { type Block, type Descriptor, spanOf, type VueCompiler } from './syntax';
import { VueTemplate } from './template';

export type { VueCompiler };

export function readVue(file: LineIndex, compiler: VueCompiler): Reading {
  const { text } = file;
  const marks = new Map<Node, Mark>();
  const out = new Projection(file, marks);
  const { descriptor, errors } = compiler.parse(text, { sourceMap: false });
  // An error with no place says that a block is missing, and so is no reason not to read the others.
  const error = errors.find(({ loc }) => loc);
  if (error) throw out.syntaxError(error.message, error.loc!.start.offset);

  const scripts = [descriptor.script, descriptor.scriptSetup].map(scriptOf);
  const [module, instance] = scripts.map((script) => readScript(script, out));
  const code = scripts.map((script) => (script ? text.slice(script.start, script.end) : '')).join('\n');
  const bindings = new SetupBindings(descriptor.scriptSetup ? [module, instance] : [], code);
  const projected = new VueTemplate(out, bindings, !/^3\.[0-3]\./.test(compiler.version ?? '3.0.0'));
  projectGeneric(descriptor.scriptSetup, out);
  projectTemplate(descriptor, projected, bindings, out);
  projectStyles(descriptor, out);

  const visible = bindings.names;
  const template = readTemplate(out, scripts, marks, visible);
  // Any other name is looked up on the instance, even if a script has a binding of that name.
  const keys = new Set(
    [module, instance].flatMap((script) => script?.memberNames ?? []).map(({ name }) => name),
  );
  for (const { node, name, meanings } of template.free) {
    if (meanings !== Meaning.Value || visible.has(name) || node.type !== 'Identifier') continue;
    const isProvided = name.startsWith('$') || keys.has(name) || bindings.quotes(name);
    retype(node, isProvided ? 'ProvidedName' : 'FreeName');
  }
  for (const { name, node } of [module, instance].flatMap((script) => script?.bindings ?? []))
    if (READ_BY_COMPILER.has(name)) marks.set(node, { pin: "Vue's compiler knows it by this name" });

  const veto = vetoFor({
    sought: descriptor.scriptSetup ? projected.sought : new Set(),
    directives: projected.directives,
    isInTemplate: ({ node }) =>
      !scripts.some((script) => script && script.start <= node.start && node.start < script.end),
  });
  return { module, instance, template, marks, veto, confusesNamesakes: false };
}

function scriptOf(block: Block | null): Script | undefined {
  return block ? { ...spanOf(block), language: block.lang } : undefined;
}

function projectGeneric(script: Block | null, out: Projection): void {
  const generic = script?.attrs.generic;
  if (typeof generic !== 'string' || generic.trim() === '') return;
  const { text } = out.file;
  const start = text.indexOf(
    generic,
    text.lastIndexOf('generic=', script!.loc.start.offset) + 'generic='.length,
  );
  projectTypeParameters({ start, end: start + generic.length }, out);
}

function projectTemplate(
  { template }: Descriptor,
  projected: VueTemplate,
  bindings: SetupBindings,
  out: Projection,
): void {
  if (!template) return;
  const { src, lang = 'html', ast } = template;
  if (src !== undefined) {
    const mark = { pin: `the template in ${src} may use it` };
    for (const name of bindings.names) out.expression(() => out.translate(spanOf(template), name, mark));
  } else if (lang === 'html' || lang === '') {
    projected.children(ast!.children);
  } else {
    projectWords(spanOf(template), `a template in ${lang}`, out);
  }
}

/** The compiler lists the expressions, and this finds each one's places. */
function projectStyles({ styles, cssVars }: Descriptor, out: Projection): void {
  const { text } = out.file;
  const longestFirst = cssVars.toSorted((a, b) => b.length - a.length);
  for (const { start: offset, end } of cssVars.length > 0 ? styles.map(spanOf) : []) {
    for (const { 0: opening, index } of text
      .slice(offset, end)
      .matchAll(/v-bind\s*\((?:\s|\/\*[^]*?\*\/)*['"]?/g)) {
      const start = offset + index + opening.length;
      const isAtStart = (code: string): boolean =>
        text.startsWith(code, start) && /^['"]?\s*(\)|\/\*)/.test(text.slice(start + code.length, end));
      const code = longestFirst.find(isAtStart);
      if (code && !isLoneKeyword(code))
        out.expression(() => out.copy({ start, end: start + code.length }, { quoteMark: '' }));
    }
  }
}
