// The text of the problem, with the engine's findings marked in it.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { Compartment, Transaction } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, keymap, lineNumbers } from '@codemirror/view';
import { byId, html } from '../../present/page/scripts/elements.js';
import { languageSupport } from './language.js';
/** @import {Finding} from './findings.js' */

const paletteSigns = ['∠', '°', '∥', '⊥', '√', 'π'];

/** A line that could be added, shown below the text. */
class Suggestion extends WidgetType {
  /** @param {string} line @param {() => void} accept */
  constructor(line, accept) {
    super();
    this.line = line;
    this.accept = accept;
  }

  toDOM() {
    const button = html('button', { class: 'suggestion' }, `+ ${this.line}`);
    button.addEventListener('click', this.accept);
    return html('div', {}, button);
  }
}

export class Editor {
  /** @param {Record<string, string[]>} vocabulary @param {() => void} onChange */
  constructor(vocabulary, onChange) {
    this.suggestions = new Compartment();
    this.view = new EditorView({
      parent: byId('editor'),
      extensions: [
        lineNumbers(),
        history(),
        languageSupport(vocabulary),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        this.suggestions.of([]),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
    this.view.contentDOM.dataset.label = 'play_problem';
    for (const sign of paletteSigns) {
      const button = html('button', {}, sign);
      button.addEventListener('click', () => {
        this.view.dispatch(this.view.state.replaceSelection(sign));
        this.view.focus();
      });
      byId('palette').append(button);
    }
  }

  get doc() {
    return this.view.state.doc;
  }

  get text() {
    return this.doc.toString();
  }

  /** No undo leads to before it. @param {string} insert */
  start(insert) {
    this.view.dispatch({
      changes: { from: 0, insert },
      annotations: Transaction.addToHistory.of(false),
    });
  }

  /** One undo takes it back. @param {string} insert @param {number} from @param {number} to */
  replace(insert, from = 0, to = this.doc.length) {
    this.view.dispatch({ changes: { from, to, insert }, annotations: isolateHistory.of('full') });
  }

  /** @param {string} line */
  append(line) {
    const isEnded = this.doc.line(this.doc.lines).length === 0;
    this.replace(`${isEnded ? '' : '\n'}${line}\n`, this.doc.length);
  }

  /** @param {Finding[]} findings @param {string[]} lines That could be added. */
  mark(findings, lines) {
    const diagnostics = findings.flatMap(({ places, severity, message, mends }) => {
      const { doc } = this;
      const actions = mends.map(({ name, apply }) => ({
        name,
        apply: () => doc === this.doc && apply(),
      }));
      return places.map(([from, to]) => ({ from, to, severity, message, actions }));
    });
    const widgets = lines.map((line) => {
      const widget = new Suggestion(line, () => this.append(line));
      return Decoration.widget({ widget, block: true, side: 1 });
    });
    const atEnd = EditorView.decorations.compute(['doc'], ({ doc }) =>
      Decoration.set(widgets.map((widget) => widget.range(doc.length))),
    );
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), {
      effects: this.suggestions.reconfigure(atEnd),
    });
  }
}
