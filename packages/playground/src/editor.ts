import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, StateEffect, StateField, Transaction } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import type { Span } from './outcome';
import type { State } from './state';

export interface Mark extends Span {
  readonly className: string;
}

interface EditorOptions {
  readonly label: string;
  /** The mouse or the cursor has come to this offset. */
  readonly onPoint: (offset: number) => void;
  /** Without it, the text cannot be edited. */
  readonly onEdit?: () => void;
  readonly onScroll?: () => void;
}

const setMarks = StateEffect.define<DecorationSet>();
const marksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** A CodeMirror editor. It leaves the Tab key alone, so that the keyboard can always get out of it. */
export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  #hasText = false;

  constructor(parent: HTMLElement, { label, onPoint, onEdit, onScroll }: EditorOptions) {
    this.#view = new EditorView({
      parent,
      extensions: [
        minimalSetup,
        lineNumbers(),
        syntaxHighlighting(classHighlighter),
        this.#language.of([]),
        marksField,
        EditorView.lineWrapping,
        EditorState.readOnly.of(!onEdit),
        EditorView.contentAttributes.of({ 'aria-label': label }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged) onEdit?.();
          else if (selectionSet) onPoint(state.selection.main.head);
        }),
        EditorView.domEventHandlers({
          scroll: () => onScroll?.(),
          mousemove(event, view) {
            const offset = view.posAtCoords(event);
            if (offset !== null) onPoint(offset);
          },
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces only what differs, so that the view stays put. Ctrl+Z takes back any text but the first. */
  set text(text: string) {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.#view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
      annotations: Transaction.addToHistory.of(this.#hasText),
      // Otherwise it would be undone together with the typing before it.
      userEvent: 'load',
    });
    this.#hasText = true;
  }

  get cursor(): number | undefined {
    return this.#view.hasFocus ? this.#view.state.selection.main.head : undefined;
  }

  setLanguage(language: State['language']): void {
    const support = javascript({ jsx: language !== 'ts', typescript: language !== 'js' });
    this.#view.dispatch({ effects: this.#language.reconfigure(support.language) });
  }

  mark(marks: readonly Mark[]): void {
    const ranges = marks.map(({ from, to, className }) =>
      Decoration.mark({ class: className }).range(from, to),
    );
    this.#view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }

  showError(error: { readonly offset: number; readonly message: string } | undefined): void {
    const { state } = this.#view;
    const diagnostics = [error ?? []].flat().map(({ offset, message }) => ({
      from: offset,
      to: Math.min(Math.max(state.wordAt(offset)?.to ?? 0, offset + 1), state.doc.length),
      severity: 'error' as const,
      message,
    }));
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Scrolls to what another editor has at its top. `here` gives this editor's offset for one of the other's. */
  follow(other: Editor, here: (offset: number) => number): void {
    const { scrollTop } = other.#view.scrollDOM;
    const line = other.#view.lineBlockAtHeight(scrollTop);
    this.#view.scrollDOM.scrollTop = this.#view.lineBlockAt(here(line.from)).top + scrollTop - line.top;
  }

  /** Puts the cursor at an offset. */
  goTo(offset: number): void {
    this.#view.dispatch({
      selection: { anchor: Math.min(offset, this.#view.state.doc.length) },
      scrollIntoView: true,
    });
    this.#view.focus();
  }
}
