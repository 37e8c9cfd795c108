// The panels under the editors: why a name is what it is, the reports, and the tree of scopes.
import type { Diagnostic, Location } from '@alphaname/core';
import type { Binding, Scope } from '@alphaname/scopes/internal';
import { button, count, element } from './dom';
import type { Name, Outcome } from './outcome';

/** A pasted bundle has thousands of each, which nobody reads and the browser is slow to lay out. */
const MOST_ITEMS = 200;

const VERDICTS = {
  renamed: 'Renamed',
  quoted: 'Written as a string',
  pinned: 'Pinned',
  unchanged: 'Unchanged',
};

/** Makes a button that leads to a place in the source. */
export type Link = (place: Location) => HTMLElement;

export function details(name: Name | undefined, uses: readonly Location[], link: Link): HTMLElement[] {
  if (!name) return [element('p', 'faint', 'Point at a name, or move the cursor onto one.')];
  const { label, kind, status, why, rivals } = name;
  return [
    element('p', 'name', element('code', status, label), ' ', element('span', 'faint', kind)),
    element('p', '', `${VERDICTS[status]}, because ${why}.`),
    ...listed(rivals, 'rival', ({ message, location }) =>
      element('p', '', `${message}, at `, link(location), '.'),
    ),
    element('p', 'uses', element('span', 'faint', count(uses.length, 'use')), ...listed(uses, 'use', link)),
  ];
}

export function reports(diagnostics: readonly Diagnostic[], link: Link): HTMLElement[] {
  return listed(diagnostics, 'report', ({ location, message }) =>
    element('p', '', location ? link(location) : '', ' ', message),
  );
}

export function scopeTree({ scopes, logs, bindings }: Outcome, select: (name: Name) => void): HTMLElement[] {
  function chip(binding: Binding): HTMLElement {
    const name = bindings.get(binding)!;
    const made = button(`chip ${name.status}`, name.label, () => select(name));
    for (const event of ['focus', 'mouseenter']) made.addEventListener(event, () => select(name));
    return made;
  }
  const group = (className: string, label: string, members: readonly Binding[]): HTMLElement | string =>
    members.length > 0
      ? element('span', className, element('span', 'faint', label), ...listed(members, 'name', chip))
      : '';

  const logged = new Set([...logs.values()].flat());
  const root = element('ul', '');
  const lists = new Map<Scope | undefined, HTMLElement>([[undefined, root]]);
  const shown = scopes.filter(
    ({ kind, bindings, children }) => kind !== 'body' || bindings.length + children.length > 0,
  );
  for (const scope of shown.slice(0, MOST_ITEMS)) {
    const unlogged = scope.bindings.filter((binding) => !logged.has(binding));
    const row = element(
      'div',
      'scope',
      element('span', 'kind', scope.kind, ' ', element('code', '', scope.name ?? '')),
      group('log', 'undo log', logs.get(scope) ?? []),
      group('unlogged', 'not logged', unlogged),
    );
    const children = element('ul', '');
    lists
      .set(scope, children)
      .get(scope.parent)!
      .append(element('li', '', row, children));
  }
  return [root, ...theRest(shown, 'scope')];
}

function listed<Item>(
  items: readonly Item[],
  noun: string,
  show: (item: Item) => HTMLElement,
): HTMLElement[] {
  return [...items.slice(0, MOST_ITEMS).map((item) => show(item)), ...theRest(items, noun)];
}

function theRest({ length }: readonly unknown[], noun: string): HTMLElement[] {
  return length > MOST_ITEMS
    ? [element('span', 'faint', `and ${count(length - MOST_ITEMS, `more ${noun}`)}`)]
    : [];
}
