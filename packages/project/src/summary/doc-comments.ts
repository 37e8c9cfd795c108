// TypeScript reads imports in JSDoc: `{import('./a').T}`, `@import { T } from './a'`, `{ns.T}`.
import type { Comment } from '@alphaname/scopes/internal';
import type { ExportsObject } from './commonjs';
import type { ValueId, Word } from './model';
import type { Tracer } from './tracer';

const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
const IMPORT_TAG = /(?<=@import\s)([^@'"]*?)\bfrom[\s*]*['"]([^'"\n]+)['"]/dg;
const NAMESPACE = new RegExp(String.raw`^\s*(?:${NAME}\s*,\s*)?\*\s*as\s+(${NAME})`, 'u');
const SPECIFIER = new RegExp(String.raw`(?:\btype\s+(?!as\b))?(${NAME})(?:\s+as\s+(${NAME}))?`, 'dgu');
const REFERENCE = new RegExp(
  String.raw`(typeof\s+)?(?:import\(\s*['"]([^'"\n]+)['"][^()]*\)|(?<![.$\p{ID_Continue}])(?:module\.(?=exports\b))?(${NAME}))((?:\.${NAME})*)`,
  'gu',
);

export function traceDocComments(tracer: Tracer, object: ExportsObject | undefined): void {
  const { comments, text } = tracer.analysis;
  const imports = namesOfValues(tracer, object);
  const docs = comments.filter(({ start }) => text.startsWith('/**', start));
  for (const doc of docs) if (doc.value.includes('@import')) traceImportTags(doc, imports, tracer);
  const types = docs.flatMap((doc) => [...bracedParts(doc)]);
  for (const [start, end] of types) {
    const type = text.slice(start, end);
    // A bare name reads nothing from a module.
    if (/[.(]|typeof/.test(type)) traceReferences(type, start, imports, tracer);
  }
  if (object) pinBareExports(object, types.map(([start, end]) => text.slice(start, end)).join(), tracer);
}

/** After `exports.A = class {}`, TypeScript takes a bare `{A}` for that export. */
function pinBareExports({ id, properties }: ExportsObject, types: string, tracer: Tracer): void {
  const bare = new Set(Array.from(types.matchAll(REFERENCE), ({ 3: name }) => name));
  const declared = new Set(tracer.analysis.resolution.scopes[0]!.bindings.map(({ name }) => name));
  for (const { key, form } of properties)
    if (form === 'assigned' && bare.has(key.name) && !declared.has(key.name))
      tracer.fixedAccess(id, key.name, key, 'typed');
}

/** The names by which a comment can mean a module object, or something that is read from one. */
function namesOfValues(tracer: Tracer, object: ExportsObject | undefined): Map<string, ValueId> {
  const names = new Map<string, ValueId>(object ? [['exports', object.id]] : []);
  for (const [binding, { id }] of tracer.held) {
    const mention = binding.indirectOccurrences.find(({ form }) => form === 'comment');
    if (binding.scope.kind === 'program') names.set(binding.name, id);
    else if (mention && tracer.analysis.text[mention.node.end] === '.') tracer.escape(id, mention.node);
  }
  return names;
}

function traceImportTags({ value, start }: Comment, imports: Map<string, ValueId>, tracer: Tracer): void {
  for (const tag of value.matchAll(IMPORT_TAG)) {
    const clause = tag[1]!;
    const offset = start + '/*'.length + tag.index;
    const of = request(tag[2]!, offset, tracer);
    const namespace = NAMESPACE.exec(clause)?.[1];
    if (namespace) imports.set(namespace, of);

    const brace = clause.indexOf('{');
    for (const { 1: imported, 2: alias, indices } of brace < 0
      ? []
      : clause.slice(brace).matchAll(SPECIFIER)) {
      const word = wordAt(imported!, offset + brace + indices![1]![0]);
      const localWord = alias ? wordAt(alias, offset + brace + indices![2]![0]) : word;
      imports.set(localWord.name, tracer.add({ of, word, local: { word: localWord, syntax: 'import' } }));
    }
  }
}

function traceReferences(type: string, offset: number, imports: Map<string, ValueId>, tracer: Tracer): void {
  for (const { 0: whole, 1: query, 2: specifier, 3: name, 4: path, index } of type.matchAll(REFERENCE)) {
    let id = specifier ? request(specifier, offset + index, tracer) : imports.get(name!);
    if (id === undefined) continue;
    let at = offset + index + whole.length - path!.length;
    for (const part of path!.split('.').slice(1)) {
      id = tracer.add({ of: id, word: wordAt(part, at + 1) });
      at += part.length + 1;
    }
    if (query) tracer.values[id]!.escape ??= { cause: 'escape', location: tracer.analysis.lines.locate(at) };
  }
}

/** Types and links stand in braces. The rest is prose. */
function* bracedParts({ value, start }: Comment): Generator<[start: number, end: number]> {
  const offset = start + '/*'.length;
  let depth = 0;
  let opening = 0;
  for (const { 0: brace, index } of value.matchAll(/[{}]/g)) {
    if (brace === '{') opening = depth++ === 0 ? index : opening;
    else if (depth > 0 && --depth === 0) yield [offset + opening, offset + index];
  }
}

function request(specifier: string, offset: number, tracer: Tracer): ValueId {
  return tracer.add({ specifier, location: tracer.analysis.lines.locate(offset), tentative: true });
}

function wordAt(name: string, start: number): Word {
  return { name, start, end: start + name.length };
}
