// TypeScript reads imports in JSDoc: `{import('./a').T}`, `@import { T } from './a'`, `{ns.T}`.
import { type DocName, type DocWord, readJsDoc } from '@alphaname/scopes/internal';
import type { ExportsObject } from './commonjs';
import type { ValueId, Word } from './model';
import type { Tracer } from './tracer';

export function traceDocComments(tracer: Tracer, object: ExportsObject | undefined): void {
  const { comments, text, lines, resolution } = tracer.analysis;
  const roots = namesOfValues(tracer, object);
  const names = comments
    .filter(({ start }) => text.startsWith('/**', start))
    .flatMap(({ value, start }) =>
      readJsDoc(value).names.map((found) => [found, start + '/*'.length] as const),
    );
  const wordOf = ({ name, offset }: DocWord, base: number): Word => ({
    name,
    start: base + offset,
    end: base + offset + name.length,
  });
  const request = ({ specifier, offset }: DocName, base: number): ValueId =>
    tracer.add({ specifier: specifier!, location: lines.locate(base + offset), tentative: true });

  for (const [found, base] of names) {
    if (found.role !== 'import' || found.specifier === undefined) continue;
    const of = request(found, base);
    const local = { word: wordOf(found, base), syntax: 'import' } as const;
    roots.set(
      found.name,
      found.imported ? tracer.add({ of, word: wordOf(found.imported, base), local }) : of,
    );
  }
  for (const [found, base] of names) {
    const { name, role, members = [] } = found;
    if (role === 'import') continue;
    const isOwn = name === 'module' && members[0]?.name === 'exports';
    let id = role === 'module' ? request(found, base) : roots.get(isOwn ? 'exports' : name);
    if (id === undefined) continue;
    for (const member of members.slice(Number(isOwn)))
      id = tracer.add({ of: id, word: wordOf(member, base) });
    if (found.isQueried)
      tracer.values[id]!.escape ??= { cause: 'escape', location: lines.locate(base + found.offset) };
  }

  // After `exports.A = class {}`, TypeScript takes a bare `{A}` for that export.
  const bare = new Set(names.flatMap(([{ name, members }]) => (members ? name : [])));
  for (const { name } of resolution.scopes[0]!.bindings) bare.delete(name);
  for (const { key, form } of object?.properties ?? [])
    if (form === 'assigned' && bare.has(key.name)) tracer.fixedAccess(object!.id, key.name, key, 'typed');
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
