import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, StateEffect, StateField } from '@codemirror/state';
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

  constructor(parent: HTMLElement, { label, onPoint, onEdit }: EditorOptions) {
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

  set text(insert: string) {
    if (insert !== this.text)
      this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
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

  /** Puts the cursor at an offset. */
  goTo(offset: number): void {
    this.#view.dispatch({
      selection: { anchor: Math.min(offset, this.#view.state.doc.length) },
      scrollIntoView: true,
    });
    this.#view.focus();
  }
}
