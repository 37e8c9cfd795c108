// Connects the controls, the editors and the panels.
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { button, byId, count } from './dom';
import { Editor } from './editor';
import { EXAMPLES } from './examples';
import { type Name, type Outcome, outcomeOf, type Side } from './outcome';
import { details, reports, scopeTree } from './panels';
import { CHOICES, CONTROLS, fromFragment, type State, toFragment } from './state';

const TYPING_PAUSE_MS = 120;

let lines = new LineIndex('');
/** Empty while the source has an error, or has changed since it was last renamed. */
let names: readonly Name[] = [];
let selected: Name | undefined;
let timer: number | undefined;

const editors: Record<Side, Editor> = {
  source: new Editor(byId('source'), {
    label: 'Source',
    onPoint: (offset) => pointAt('source', offset),
    onEdit,
  }),
  result: new Editor(byId('result'), { label: 'Result', onPoint: (offset) => pointAt('result', offset) }),
};
const control = (id: string): HTMLSelectElement => byId(id) as HTMLSelectElement;

function onEdit(): void {
  names = [];
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE_MS);
}

function load(state: State): void {
  for (const id of CONTROLS) control(id).value = state[id];
  editors.source.text = state.source;
  update();
}

function loadFragment(): void {
  const { state, isDamaged } = fromFragment(location.hash, Object.values(EXAMPLES)[0]!);
  load(state);
  if (isDamaged) byId('notice').textContent = 'Part of this link could not be read, and was left out.';
}

function update(): void {
  clearTimeout(timer);
  const choices = Object.fromEntries(CONTROLS.map((id) => [id, control(id).value]));
  const state = { ...choices, source: editors.source.text } as State;
  lines = new LineIndex(state.source);
  byId('notice').textContent = '';
  control('example').value =
    Object.keys(EXAMPLES).find((title) => EXAMPLES[title]!.source === state.source) ?? '';
  for (const editor of Object.values(editors)) editor.setLanguage(state.language);
  try {
    showOutcome(outcomeOf(state));
  } catch (error) {
    showError(error as Error);
  }
  const { cursor } = editors.source;
  select(cursor === undefined ? names.find(({ status }) => status === 'renamed') : nameAt('source', cursor));
  history.replaceState(null, '', toFragment(state));
}

function showOutcome(outcome: Outcome): void {
  names = [...outcome.names.values()];
  const having = (status: Name['status']): number => names.filter((name) => name.status === status).length;
  editors.result.text = outcome.code;
  editors.source.showError(undefined);
  byId('error').replaceChildren();
  byId('summary').textContent = `${count(having('renamed'), 'name')} changed, ${having('pinned')} pinned`;
  byId('reports').replaceChildren(...reports(outcome.reports, link));
  byId('scopes').replaceChildren(...scopeTree(outcome, (name) => names.includes(name) && select(name)));
}

function showError(error: Error): void {
  const { message, location } =
    error instanceof AlphanameError ? error.diagnostic : { message: error.message };
  names = [];
  editors.result.text = '';
  editors.source.showError(location && { offset: offsetOf(location), message });
  for (const id of ['summary', 'reports', 'scopes']) byId(id).replaceChildren();
  byId('error').replaceChildren(location ? link(location) : '', ' ', message);
}

function nameAt(side: Side, offset: number): Name | undefined {
  return names.find(({ uses }) => uses[side].some(({ from, to }) => from <= offset && offset <= to));
}

/** The last name stays selected, so that the mouse can travel to its explanation. */
function pointAt(side: Side, offset: number): void {
  const name = nameAt(side, offset);
  if (name && name !== selected) select(name);
}

function select(name: Name | undefined): void {
  selected = name;
  for (const side of ['source', 'result'] as const) {
    const marked = names.filter((it) => it === name || it.status !== 'unchanged');
    editors[side].mark(
      marked.flatMap((it) =>
        it.uses[side].map((use) => ({
          ...use,
          className: it === name ? `${it.status} selected` : it.status,
        })),
      ),
    );
  }
  const uses = name?.uses.source.map(({ from }) => lines.locate(from)) ?? [];
  byId('details').replaceChildren(...details(name, uses, link));
}

function link(place: Location): HTMLElement {
  return button('place', `${place.line}:${place.column}`, () => editors.source.goTo(offsetOf(place)));
}

function offsetOf({ line, column }: Location): number {
  return (lines.starts[line - 1] ?? 0) + column - 1;
}

for (const id of CONTROLS) {
  for (const [value, label] of Object.entries<string>(CHOICES[id])) control(id).add(new Option(label, value));
  control(id).addEventListener('change', update);
}
for (const title of Object.keys(EXAMPLES)) control('example').add(new Option(title));
control('example').add(Object.assign(new Option('Your own', ''), { disabled: true }));
control('example').addEventListener('change', () => load(EXAMPLES[control('example').value]!));
addEventListener('hashchange', loadFragment);
loadFragment();
