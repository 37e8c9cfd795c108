// `replaceWith` and `insertAfter` would crawl each function again and renumber all of its siblings each time,
// so the program's body is rebuilt once, and the paths and bindings are then led to their new places.
import type { NodePath, types } from '@babel/core';
import type { AnyNode, SplitExport } from '@alphaname/scopes/internal';
import type { Host } from './host';
import { addReference, dropReferences } from './scope-tables';

type Program = NodePath<types.Program>;

/** Turns `export const b = 1` into `const b = 1; export { b as a }`. */
export function splitExports(host: Host, program: Program, splits: readonly SplitExport[]): void {
  if (splits.length === 0) return;
  const splitOf = new Map<AnyNode, SplitExport>(splits.map((split) => [split.statement, split]));
  const statements = program.get('body');
  const lists = new Set<types.Node>();
  const { body } = program.node;
  body.length = 0;

  for (const statement of statements) {
    const split = splitOf.get(statement.node);
    if (!split) {
      body.push(statement.node);
      continue;
    }
    const declaration = unexport(host, program, statement);
    if (split.specifiers.length === 0) continue;
    const list = exportList(host, program, split);
    handOnLaterComments(declaration, list);
    lists.add(list);
    body.push(list);
  }

  // Getting the paths also tells each its new index.
  for (const statement of program.get('body')) {
    if (!lists.has(statement.node) || !statement.isExportNamedDeclaration()) continue;
    for (const specifier of statement.get('specifiers')) addReference(specifier.get('local'));
  }
}

/** Appends what the statement declares to the program's body. */
function unexport(host: Host, program: Program, statement: NodePath<types.Statement>): types.Statement {
  const { body } = program.node;
  if (!statement.isExportNamedDeclaration()) {
    // Babel 7's `export import a = b`.
    body.push(Object.assign(statement.node, { isExport: false }));
    return statement.node;
  }

  const inner = statement.get('declaration') as NodePath<types.Declaration>;
  const { node } = inner;
  const { leadingComments, trailingComments } = statement.node;
  if (leadingComments) node.leadingComments = leadingComments.concat(node.leadingComments ?? []);
  if (trailingComments) node.trailingComments = (node.trailingComments ?? []).concat(trailingComments);

  const moved = pathAt(program, body.push(node) - 1);
  // A scope is kept only for the path that it names; for any other, Babel would crawl a new one.
  if (inner.scope.path === inner) inner.scope.path = moved;
  moved.setContext();
  // Babel 7 keeps the paths of a node's children by the node, Babel 8 in its path.
  if ('_store' in inner) Object.assign(moved, { _store: inner._store });
  // Getting a child's path also tells it its parent.
  for (const key of host.types.VISITOR_KEYS[node.type]!) moved.get(key);

  for (const name of Object.keys(moved.getOuterBindingIdentifiers())) {
    const binding = program.scope.getOwnBinding(name);
    if (!binding) continue;
    if (binding.path === inner) binding.path = moved;
    dropReferences(binding, (path) => path === statement);
  }
  return node;
}

/** A statement's path, without the scope that `program.get` would set up for it. */
function pathAt(program: Program, key: number): NodePath {
  const Path = program.constructor as unknown as { get(place: object): NodePath };
  const parent = program.node;
  return Path.get({ parentPath: program, parent, container: parent.body, listKey: 'body', key });
}

function exportList(
  { types: t }: Host,
  program: Program,
  { specifiers, typeOnly }: SplitExport,
): types.Statement {
  const list = t.exportNamedDeclaration(
    null,
    specifiers.map(({ local, exported, isQuoted }) => {
      // For source maps, the name stands where it was declared.
      const loc = program.scope.getOwnBinding(local)?.identifier.loc;
      return t.exportSpecifier(
        { ...t.identifier(local), loc },
        isQuoted ? t.stringLiteral(exported) : t.identifier(exported),
      );
    }),
  );
  list.exportKind = typeOnly ? 'type' : 'value';
  return list;
}

/** A comment on a later line is about the next statement, so it must come after the list. */
function handOnLaterComments(declaration: types.Statement, list: types.Statement): void {
  const comments = declaration.trailingComments ?? [];
  const isLater = ({ loc }: types.Comment): boolean => loc?.start.line !== declaration.loc?.end.line;
  list.trailingComments = comments.filter(isLater);
  declaration.trailingComments = comments.filter((comment) => !isLater(comment));
}
