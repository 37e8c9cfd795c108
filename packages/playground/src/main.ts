// Connects the controls, the editors and the panels.
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { analyze } from '@alphaname/text';
import { button, byId, count } from './dom';
import { Editor } from './editor';
import { EXAMPLES } from './examples';
import { type Name, offsetOf, type Outcome, outcomeOf, type Side } from './outcome';
import { details, reports, scopeTree } from './panels';
import { CHOICES, CONTROLS, fromFragment, NAMING_EXAMPLE, type State, toFragment } from './state';

const TYPING_PAUSE_MS = 120;
const FEEDBACK_MS = 2000;
const OWN = 'Your own';

let lines = new LineIndex('');
/** Absent while the source has an error, or has changed since it was last renamed. */
let outcome: Outcome | undefined;
let selected: Name | undefined;
let timer: number | undefined;
/** The latest source that is no example. */
let own: State | undefined;

const editors: Record<Side, Editor> = {
  source: new Editor(byId('source'), {
    label: 'Source',
    onPoint: (offset) => pointAt('source', offset),
    onEdit,
    onScroll: followSource,
  }),
  result: new Editor(byId('result'), { label: 'Result', onPoint: (offset) => pointAt('result', offset) }),
};
const control = (id: string): HTMLSelectElement => byId(id) as HTMLSelectElement;
const ownOption = new Option(OWN);

function onEdit(): void {
  outcome = undefined;
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE_MS);
}

/** Reads the controls, and keeps hold of the user's own code. */
function currentState(): State {
  const choices = Object.fromEntries(CONTROLS.map((id) => [id, control(id).value]));
  const state = { ...choices, source: editors.source.text } as State;
  if (state.source !== '' && titleOf(state) === OWN) own = state;
  return state;
}

function titleOf({ source }: State): string {
  return Object.keys(EXAMPLES).find((title) => EXAMPLES[title]!.source === source) ?? OWN;
}

function load(state: State): void {
  currentState();
  for (const id of CONTROLS) control(id).value = state[id];
  editors.source.text = state.source;
  update();
}

function loadAddress(): void {
  const { state, isDamaged } = fromFragment(location.hash, Object.values(EXAMPLES)[0]!);
  load({ ...state, ...(history.state as State | null) });
  if (isDamaged) byId('notice').textContent = 'Part of this link could not be read, and was left out.';
}

/** The history's entry holds the state too, even where that is too long for the address. */
function save(state: State): void {
  history.replaceState(state, '', toFragment(state) ?? '#');
}

function pickExample(): void {
  const state = EXAMPLES[control('example').value] ?? own!;
  save(currentState());
  history.pushState(null, '');
  load(state);
}

function update(): void {
  clearTimeout(timer);
  const state = currentState();
  save(state);
  lines = new LineIndex(state.source);
  control('example').value = titleOf(state);
  ownOption.disabled = !own;
  byId('rules').hidden = state.naming === 'off';
  for (const editor of Object.values(editors)) editor.setLanguage(state.language);
  try {
    showOutcome((outcome = outcomeOf(state)));
  } catch (error) {
    outcome = undefined;
    showError(error as Error);
  }
  byId('notice').replaceChildren(...languageHint(state));
  const { cursor } = editors.source;
  select(
    cursor === undefined
      ? outcome?.names.find(({ status }) => status === 'renamed' || status === 'quoted')
      : nameAt('source', cursor),
  );
  followSource();
}

function showOutcome(shown: Outcome): void {
  const having = (status: Name['status']): number =>
    shown.names.filter((name) => name.status === status).length;
  const quoted = having('quoted') > 0 ? `, ${having('quoted')} quoted` : '';
  editors.result.text = shown.code;
  editors.source.showError(undefined);
  byId('error').replaceChildren();
  byId('summary').textContent =
    `${count(having('renamed'), 'name')} changed${quoted}, ${having('pinned')} pinned`;
  byId('reports').replaceChildren(...reports(shown.reports, link));
  byId('scopes').replaceChildren(...scopeTree(shown, (name) => outcome === shown && select(name)));
}

/** The last result stays in view, since most errors pass with the next key. */
function showError(error: Error): void {
  const { message, location } =
    error instanceof AlphanameError ? error.diagnostic : { message: error.message };
  editors.source.showError(location && { offset: offsetOf(location, lines), message });
  for (const id of ['reports', 'scopes']) byId(id).replaceChildren();
  byId('summary').textContent = 'out of date';
  byId('error').replaceChildren(location ? link(location) : '', ' ', message);
}

/** In JavaScript, a type is read as Flow's, and `useState<dict>(0)` as two comparisons. */
function languageHint({ language, source }: State): (Node | string)[] {
  if (outcome && !(language === 'js' && outcome.declaresTypes)) return [];
  const better = (['ts', 'tsx'] as const).find((other) => other !== language && parses(source, other));
  if (!better) return [];
  const choose = (): void => load({ ...currentState(), language: better });
  return [
    `This does not look like ${CHOICES.language[language]}, so the result may be wrong. `,
    button('action', `Read it as ${CHOICES.language[better]}`, choose),
  ];
}

function parses(source: string, language: State['language']): boolean {
  try {
    return Boolean(analyze(source, { filename: `source.${language}` }));
  } catch {
    return false;
  }
}

function followSource(): void {
  if (outcome) editors.result.follow(editors.source, outcome.inResult);
}

function nameAt(side: Side, offset: number): Name | undefined {
  return outcome?.names.find(({ uses }) => uses[side].some(({ from, to }) => from <= offset && offset <= to));
}

/** The last name stays selected, so that the mouse can travel to its explanation. */
function pointAt(side: Side, offset: number): void {
  const name = nameAt(side, offset);
  if (name && name !== selected) select(name);
}

function select(name: Name | undefined): void {
  selected = name;
  const marked = outcome?.names.filter((it) => it === name || it.status !== 'unchanged') ?? [];
  for (const side of ['source', 'result'] as const) {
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
  byId('details').scrollTop = 0;
}

function link(place: Location): HTMLElement {
  return button('place', `${place.line}:${place.column}`, () => editors.source.goTo(offsetOf(place, lines)));
}

/** Makes a button copy a text. `textOf` gives nothing where there is none to copy, for the reason in `excuse`. */
function copyOnClick(id: string, textOf: () => string | undefined, excuse: string): void {
  const label = byId(id).textContent;
  const copy = async (): Promise<string> => {
    update();
    const text = textOf();
    if (text === undefined) return excuse;
    await navigator.clipboard.writeText(text);
    return 'Copied';
  };
  const say = (word: string): void => {
    byId(id).textContent = word;
    setTimeout(() => (byId(id).textContent = label), FEEDBACK_MS);
  };
  byId(id).addEventListener('click', () => void copy().then(say, () => say('The browser refused')));
}

for (const id of CONTROLS) {
  for (const [value, label] of Object.entries<string>(CHOICES[id])) control(id).add(new Option(label, value));
  control(id).addEventListener('change', update);
}
control('example').append(...Object.keys(EXAMPLES).map((title) => new Option(title)), ownOption);
control('example').addEventListener('change', pickExample);
byId('rules').textContent = `naming: ${JSON.stringify(NAMING_EXAMPLE, undefined, 1)}`;
copyOnClick('copy', () => outcome?.code, 'Mend the error first');
copyOnClick('share', () => toFragment(currentState()) && location.href, 'Too long for a link');
addEventListener('popstate', loadAddress);
// What was typed since the last pause must survive a reload.
addEventListener('beforeunload', () => save(currentState()));
loadAddress();
