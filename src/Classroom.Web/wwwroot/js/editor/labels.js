/**
 * @import * as Monaco from "monaco-editor"
 * @import { Syntax } from "./language.js"
 * @typedef {{ name: string, range: Monaco.IRange }} Label
 */

export const namePattern = "[A-Za-z_À-ÿ][\\wÀ-ÿ]*";

/** @param {string} text */
export const escapePattern = (text) => text.replace(/[.*+?^${}()|[\]\\/]/g, "\\$&");

/** Finds the names that a source defines. It reads the text as typed, so it works while the program has errors. */
export class Labels {
  #definition;
  #ignoresCase;

  /** @type {WeakMap<Monaco.editor.ITextModel, { version: number, labels: Label[] }>} */
  #found = new WeakMap();

  /** @param {Syntax} syntax */
  constructor({ directives, labelsIgnoreCase }) {
    // A directive's form says whether a name comes before it, as in "name EQU value", or after, as in "PROCEDIMIENTO name".
    const having = (/** @type {(form: string, mnemonic: string) => boolean} */ test) => directives
      .filter(({ forms, mnemonic }) => forms.some((form) => test(form, mnemonic)))
      .map(({ mnemonic }) => escapePattern(mnemonic))
      .join("|") || "(?!)";
    const after = having((form, mnemonic) => form === `${mnemonic} name`);
    const before = having((form, mnemonic) => !form.startsWith(mnemonic));
    this.#definition = new RegExp(`^(\\s*(?:${after})\\s+)(${namePattern})|^(\\s*)(${namePattern})(?:\\s*:|\\s+(?:${before})\\b)`, "i");
    this.#ignoresCase = labelsIgnoreCase;
  }

  /** @param {Monaco.editor.ITextModel} model */
  in(model) {
    const known = this.#found.get(model);
    if (known?.version === model.getVersionId()) return known.labels;

    const labels = model.getLinesContent().flatMap((line, index) => {
      const match = this.#definition.exec(line);
      if (!match) return [];
      const [name, startColumn] = [match[2] ?? match[4], (match[1] ?? match[3]).length + 1];
      return [{ name, range: { startLineNumber: index + 1, endLineNumber: index + 1, startColumn, endColumn: startColumn + name.length } }];
    });
    this.#found.set(model, { version: model.getVersionId(), labels });
    return labels;
  }

  /**
   * @param {Monaco.editor.ITextModel} model
   * @param {string} name
   */
  find(model, name) {
    const fold = (/** @type {string} */ text) => (this.#ignoresCase ? text.toUpperCase() : text);
    return this.in(model).find((label) => fold(label.name) === fold(name));
  }
}
