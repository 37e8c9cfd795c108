// The two ways in which a Svelte script means more than JavaScript does: `$: a = b` declares `a`, and `$a` reads `a`.
import { type Binding, type Node, stringOf, Use } from '@alphaname/scopes/internal';
import type { Mark, Part } from '../model';
import { addMark, contains, definitionsIn } from '../parts';
import { type ComponentNames, RUNES } from './names';

/** Turns each `$: a = b` whose `a` is not yet declared into `let a = b`, and adds the names to `declared`. */
export function declareReactive({ statements, free }: Part, declared: Set<string>): void {
  const assigned = free.filter(
    ({ name, uses, scope }) => uses & Use.Write && scope.kind === 'program' && !name.startsWith('$'),
  );
  for (const statement of statements) {
    const assignment =
      (statement as Node & { label?: Node }).label?.name === '$' && statement.body.expression;
    if (!assignment || assignment.type !== 'AssignmentExpression') continue;
    const { left: id, right: init, start, end } = assignment;
    const names = assigned.filter(({ name, node }) => !declared.has(name) && contains(id, node));
    if (names.length === 0) continue;
    for (const { name } of names) declared.add(name);
    const declarations = [{ type: 'VariableDeclarator', start, end, id, init }];
    Object.assign(statement, {
      type: 'VariableDeclaration',
      kind: 'let',
      declarations,
      label: undefined,
      body: undefined,
    });
  }
}

/** Turns each `$a` that reads a store into an occurrence of `a`. */
export function linkStores(
  parts: readonly (Part | undefined)[],
  declared: ReadonlySet<string>,
  { marks, text, hasRunes }: { marks: Map<Node, Mark>; text: string; hasRunes: boolean },
): Pick<ComponentNames, 'stores' | 'afterDollar'> {
  const names = { stores: new Set<string>(), afterDollar: new Set<string>() };
  const definitions = definitionsIn(parts);
  const bindings = new Map(
    parts.flatMap((part) => part?.bindings ?? []).map((binding) => [binding.name, binding]),
  );
  const subscriptions = parts.flatMap((part) => part?.free ?? []).filter(({ name }) => /^\$[^$]/.test(name));
  const stores = subscriptions.filter(({ name, node }) => {
    const store = name.slice(1);
    const isStore =
      declared.has(store) &&
      node.type === 'Identifier' &&
      !(hasRunes && leavesRuneAlone(bindings.get(store), definitions));
    names[isStore ? 'stores' : 'afterDollar'].add(store);
    return isStore;
  });

  for (const { name, node } of stores) {
    const { start, end } = node;
    const store = name.slice(1);
    const inner = marks.get(node)?.respell;
    addMark(marks, node, {
      respell: (newName, finalNames) =>
        inner?.(`$${newName}`, finalNames) ?? { start, end, text: `$${newName}` },
    });
    // With the option `runes: true`, which we cannot see, a call of `$state` is the rune whatever is declared.
    if (
      hasRunes &&
      RUNES.has(store) &&
      /^(\.(raw|by|pre|id|snapshot|root|tracking))?\s*[(<]/.test(text.slice(end, end + 20))
    )
      addMark(marks, node, { pin: `'${name}' may be this store, or a rune` });
    Object.assign(node, { name: store });
  }
  return names;
}

/** `let state = $state()` and `import { derived } from 'svelte/store'` do not make stores of those runes. */
function leavesRuneAlone(binding: Binding | undefined, definitions: ReadonlyMap<Node, Node>): boolean {
  const definition = binding && RUNES.has(binding.name) && definitions.get(binding.node);
  if (!definition) return false;
  if (binding.kind === 'import')
    return binding.name === 'derived' && stringOf(definition.source) === 'svelte/store';
  const { callee } = definition.type === 'TSAsExpression' ? definition.expression : definition;
  const rune = /^\$(.*)/.exec((callee?.object ?? callee)?.name ?? '')?.[1] ?? '';
  // A prop may hold a store.
  return RUNES.has(rune) && (rune !== 'props' || binding.name === 'props');
}
