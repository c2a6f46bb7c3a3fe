// Quick fixes: the light bulb, Ctrl+. and the link in a problem's hover.
/**
 * @import * as Monaco from "monaco-editor"
 * @import { Problem } from "./marks.js"
 */

/** Offers the fixes that came with the problems, for as long as the text is the one that they were made for. */
export class Fixes {
  #model;
  /** @type {Problem[]} */
  #problems = [];
  #version = -1;

  /**
   * @param {typeof Monaco} monaco
   * @param {Monaco.editor.ITextModel} model
   */
  constructor(monaco, model) {
    this.#model = model;
    const provider = monaco.languages.registerCodeActionProvider(model.getLanguageId(), {
      provideCodeActions: (asked, range) => ({ actions: asked === model ? this.#on(range) : [], dispose() {} }),
    }, { providedCodeActionKinds: ["quickfix"] });
    model.onWillDispose(() => provider.dispose());
  }

  /** @param {Problem[]} problems About the very text on the screen. */
  offer(problems) {
    this.#problems = problems;
    this.#version = this.#model.getVersionId();
  }

  /**
   * @param {Monaco.Range} lines
   * @returns {Monaco.languages.CodeAction[]}
   */
  #on({ startLineNumber, endLineNumber }) {
    const [resource, versionId] = [this.#model.uri, this.#model.getVersionId()];
    if (versionId !== this.#version) return [];

    return this.#problems.flatMap(({ line, fix }) => {
      if (!fix || line < startLineNumber || line > endLineNumber) return [];
      const range = { startLineNumber: line, endLineNumber: line, startColumn: fix.column, endColumn: fix.column + fix.length };
      const edits = [{ resource, versionId, textEdit: { range, text: fix.text } }];
      return [{ title: fix.title, kind: "quickfix", isPreferred: true, edit: { edits } }];
    });
  }
}
