// The two panels under the editors: why a name is what it is, and the tree of scopes.
import type { Diagnostic, Location } from '@alphaname/core';
import type { Binding, Scope } from '@alphaname/scopes/internal';
import { button, count, element } from './dom';
import type { Name, Outcome } from './outcome';

/** A pasted bundle has thousands of each, which nobody reads and the browser is slow to lay out. */
const MOST_ITEMS = 200;

const VERDICTS = { renamed: 'Renamed, because', pinned: 'Pinned, because', unchanged: 'Unchanged, because' };

/** Makes a button that leads to a place in the source. */
export type Link = (place: Location) => HTMLElement;

export function details(name: Name | undefined, uses: readonly Location[], link: Link): HTMLElement[] {
  if (!name) return [element('p', 'faint', 'Point at a name, or move the cursor onto one.')];
  const { binding, status, why } = name;
  return [
    element('p', 'name', element('code', status, labelOf(name)), ' ', element('span', 'faint', binding.kind)),
    element('p', '', `${VERDICTS[status]} ${why}.`),
    element(
      'p',
      'uses',
      element('span', 'faint', count(uses.length, 'use')),
      ...uses.slice(0, MOST_ITEMS).map(link),
    ),
  ];
}

export function reports(diagnostics: readonly Diagnostic[], link: Link): HTMLElement[] {
  return diagnostics
    .slice(0, MOST_ITEMS)
    .map(({ location, message }) => element('li', '', location ? link(location) : '', ' ', message));
}

export function scopeTree({ scopes, logs, names }: Outcome, select: (name: Name) => void): HTMLElement[] {
  function chip(binding: Binding): HTMLElement {
    const name = names.get(binding)!;
    const made = button(`chip ${name.status}`, labelOf(name), () => select(name));
    for (const event of ['focus', 'mouseenter']) made.addEventListener(event, () => select(name));
    return made;
  }
  const group = (className: string, label: string, bindings: readonly Binding[]): HTMLElement[] =>
    bindings.length > 0
      ? [
          element(
            'span',
            className,
            element('span', 'faint', label),
            ...bindings.slice(0, MOST_ITEMS).map(chip),
          ),
        ]
      : [];

  const logged = new Set([...logs.values()].flat());
  const root = element('ul', '');
  const lists = new Map<Scope | undefined, HTMLElement>([[undefined, root]]);
  const shown = scopes.filter(
    ({ kind, bindings, children }) => kind !== 'body' || bindings.length + children.length > 0,
  );
  for (const scope of shown.slice(0, MOST_ITEMS)) {
    const row = element(
      'div',
      'scope',
      element('span', 'kind', scope.kind, ' ', element('code', '', scope.name ?? '')),
      ...group('log', 'undo log', logs.get(scope) ?? []),
      ...group(
        'unlogged',
        'not logged',
        scope.bindings.filter((binding) => !logged.has(binding)),
      ),
    );
    const children = element('ul', '');
    lists
      .set(scope, children)
      .get(scope.parent)!
      .append(element('li', '', row, children));
  }
  const more = shown.length - MOST_ITEMS;
  return more > 0 ? [root, element('p', 'faint', `and ${count(more, 'more scope')}`)] : [root];
}

function labelOf({ binding, newName, status }: Name): string {
  return status === 'renamed' ? `${binding.name} → ${newName}` : newName;
}
