import { AlphanameError } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';
import {
  type Binding,
  fileKindOf,
  Meaning,
  type Node,
  type Resolution,
  pin,
  resolve,
  type ResolveOptions,
  Use,
} from '@alphaname/scopes/internal';
import { checkSize } from '../limits';
import { isStackOverflow } from '../parse/grammar';
import { platform } from '../parse/oxc/index';
import type { Component, Part, Reading } from './model';
import { contains } from './parts';
import { readSvelte, type SvelteCompiler } from './svelte/read';
import { readVue, type VueCompiler } from './vue/read';

export interface ResolvedComponent extends Pick<Part, 'comments'> {
  readonly program: Node;
  readonly resolution: Resolution;
  readonly component: Component;
}

/** Throws a `syntax` or a `limit` error for a file that cannot be read. */
export function resolveComponent(
  lines: LineIndex,
  compiler: object | undefined,
  options: ResolveOptions,
): ResolvedComponent {
  const { text } = lines;
  const reading = read(lines, compiler);
  const { module, instance, template, marks, veto } = reading;
  const programOf = (statements: Node[]): Node =>
    ({
      type: 'Program',
      start: 0,
      end: text.length,
      body: statements.sort((a, b) => a.start - b.start),
    }) as unknown as Node;

  const statements = [module, instance].flatMap((script) => script?.statements ?? []);
  const program = programOf([...implicitExport(statements), ...statements, ...template.statements]);
  const comments = [module, instance, template]
    .flatMap((part) => part?.comments ?? [])
    .sort((a, b) => a.start - b.start);
  const isTypeScript = /<script[^>]*\slang=["']?t/.test(text);
  const resolution = resolve(program, { ...options, sourceType: 'module', text, comments, isTypeScript });
  applyMarks(resolution, reading);
  pinNamesakes(resolution, reading);
  if (reading.confusesNamesakes) forbidHiding(resolution, reading);

  const exportsFromInstance = (offset: number): boolean =>
    fileKindOf(lines.file!)!.framework === 'svelte' &&
    (instance?.statements.some(({ start, end }) => start <= offset && offset < end) ?? false);
  const quoteMarkAt: Resolution['quoteMarkAt'] = ({ node, field }) => {
    const { pin, quoteMark = '"' } = marks.get(node) ?? {};
    // The compilers take props and the default export from the exports, and pass over a string there.
    return pin || field === 'exported' || field === 'local' ? '' : quoteMark;
  };
  const component = { marks, scripts: programOf(statements), exportsFromInstance };
  return { program, comments, resolution: { ...resolution, veto, quoteMarkAt }, component };
}

function read(lines: LineIndex, compiler: object | undefined): Reading {
  const location = lines.locate(0);
  if (!compiler)
    throw new AlphanameError('unsupported', "A component cannot be read without its framework's compiler.", {
      location,
    });
  checkSize(lines, platform.heapLimit);
  try {
    const isVue = fileKindOf(lines.file!)!.framework === 'vue';
    return isVue ? readVue(lines, compiler as VueCompiler) : readSvelte(lines, compiler as SvelteCompiler);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new AlphanameError('limit', 'The component is nested too deeply.', {
      code: 'nesting-limit',
      location,
    });
  }
}

/** The compiler makes the component its module's default export. */
function implicitExport(statements: readonly Node[]): Node[] {
  if (statements.some(({ type }) => type === 'ExportDefaultDeclaration')) return [];
  const declaration = { type: 'Literal', start: 0, end: 0 };
  return [{ type: 'ExportDefaultDeclaration', start: 0, end: 0, declaration } as unknown as Node];
}

function applyMarks({ bindings }: Resolution, { marks }: Reading): void {
  for (const binding of marks.size > 0 ? bindings : []) {
    for (const { node } of binding.occurrences) {
      const mark = marks.get(node);
      if (mark?.isTag) binding.uses |= Use.Render;
      if (mark?.pin) keep(binding, mark.pin, node);
      if (!mark?.skipsTemplateScopes || !binding.shadowed) continue;
      // Which of the namesakes it means depends on how the template is compiled.
      for (let namesake: Binding | undefined = binding; namesake; namesake = namesake.shadowed)
        keep(namesake, 'the compiler does not tell it from another binding of this name', node);
    }
  }
}

/** The two scripts share one scope here. In truth the instance's lies inside, and only its imports are shared. */
function pinNamesakes({ scopes }: Resolution, { module, instance }: Reading): void {
  if (!module || !instance) return;
  const outer = new Map<string, Node>();
  for (const { name, node, meanings } of module.free) if (meanings === Meaning.Value) outer.set(name, node);
  for (const { name, node } of module.bindings) outer.set(name, node);
  const inner = new Set(instance.bindings.filter(({ kind }) => kind !== 'import').map(({ name }) => name));
  for (const binding of scopes[0]!.bindings) {
    const cause = inner.has(binding.name) && outer.get(binding.name);
    if (cause) keep(binding, "the component's other script means something else by this name", cause);
  }
}

function forbidHiding({ scopes }: Resolution, { module, instance }: Reading): void {
  const scripts = [module, instance].flatMap((script) => {
    const statements = script?.statements ?? [];
    return statements.length > 0 ? { start: statements[0]!.start, end: statements.at(-1)!.end } : [];
  });
  for (const scope of scopes.slice(1))
    scope.forbidsHiding = !scripts.some((script) => contains(script, scope.node));
}

function keep(binding: Binding, detail: string, cause: Node): void {
  pin(binding, 'component', cause === binding.node ? undefined : cause, detail);
}
