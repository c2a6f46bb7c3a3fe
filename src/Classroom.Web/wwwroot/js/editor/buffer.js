/** @import * as Monaco from "monaco-editor" */
import { differences } from "./merge.js";

/** The text in the editor. Changes that come from elsewhere leave the reader's scroll, cursor and focus alone. */
export class EditorBuffer {
  #monaco;
  #editor;
  #model;
  #isWriting = false;

  /** @type {string | null} */
  #text = null;

  /**
   * @param {typeof Monaco} monaco
   * @param {Monaco.editor.IStandaloneCodeEditor} editor
   * @param {Monaco.editor.ITextModel} model
   * @param {() => void} typed
   */
  constructor(monaco, editor, model, typed) {
    this.#monaco = monaco;
    this.#editor = editor;
    this.#model = model;
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.onDidChangeContent(() => {
      this.#text = null;
      if (!this.#isWriting) typed();
    });
  }

  read() {
    return (this.#text ??= this.#model.isDisposed() ? "" : this.#model.getValue(this.#monaco.editor.EndOfLinePreference.LF));
  }

  /**
   * Changes only what differs, as one step to undo.
   * @param {string} text
   */
  edit(text) {
    const [editor, model] = [this.#editor, this.#model];
    const edits = differences(this.read(), text).map(({ start, length, text: inserted }) => ({
      range: this.#monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length)),
      text: inserted,
    }));
    const [scrollTop, topLine] = [editor.getScrollTop(), editor.getVisibleRanges()[0]?.startLineNumber ?? 0];
    const linesAddedAbove = edits
      .filter(({ range }) => range.endLineNumber < topLine)
      .reduce((sum, edit) => sum + edit.text.split("\n").length - 1 - (edit.range.endLineNumber - edit.range.startLineNumber), 0);
    this.#write(() => {
      model.pushStackElement();
      model.pushEditOperations(null, edits, () => null);
      model.pushStackElement();
    });
    const lineHeight = editor.getOption(this.#monaco.editor.EditorOption.lineHeight);
    editor.setScrollTop(scrollTop + linesAddedAbove * lineHeight);
  }

  /**
   * Shows another program, and clears the undo history.
   * @param {string} text
   */
  open(text) {
    this.#write(() => {
      // Unlike setValue, an edit keeps a byte order mark as text, where the server has it.
      this.#model.setValue("");
      this.#model.setEOL(this.#monaco.editor.EndOfLineSequence.LF);
      this.#model.applyEdits([{ range: this.#model.getFullModelRange(), text }]);
    });
    this.#editor.setPosition({ lineNumber: 1, column: 1 });
    this.#editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
  }

  /** @param {() => void} change */
  #write(change) {
    this.#isWriting = true;
    try {
      change();
    } finally {
      this.#isWriting = false;
      this.#text = null;
    }
  }
}
