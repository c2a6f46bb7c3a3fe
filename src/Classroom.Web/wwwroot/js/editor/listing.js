/**
 * @import * as Monaco from "monaco-editor"
 * @typedef {{ revision: string, lines: Record<number, string> }} Code See MachineCodeListing.cs.
 */

const digitsOfLine = 3;

/** Machine code in the margin, before each line's number. */
export class Listing {
  #editor;
  #isFilled = false;
  #width = 0;

  /** @type {Code | null} */
  #code = null;

  /** @type {string | undefined} */
  #json;

  /** @param {Pick<Monaco.editor.IStandaloneCodeEditor, "updateOptions">} editor */
  constructor(editor) {
    this.#editor = editor;
  }

  /**
   * The code of an edited source is unknown. The margin then keeps its width, so that the text does not move while someone types.
   * @param {string | undefined} json Undefined when the reader has not asked for machine code.
   * @param {(revision: string) => boolean} isOnScreen
   */
  show(json, isOnScreen) {
    const isNew = json !== this.#json;
    if (isNew) {
      this.#json = json;
      this.#code = json ? JSON.parse(json) : null;
      this.#width = Object.values(this.#code?.lines ?? {}).reduce((widest, text) => Math.max(widest, text.length + 1), 0);
    }

    const isFilled = this.#code !== null && isOnScreen(this.#code.revision);
    if (!isNew && isFilled === this.#isFilled) return;

    this.#isFilled = isFilled;
    const lines = this.#code?.lines ?? {};
    const digits = Math.max(String(Object.keys(lines).at(-1) ?? "").length, digitsOfLine);
    const margin = (/** @type {number} */ line) => (lines[line] ?? "").padEnd(this.#width) + String(line).padStart(digits);
    this.#editor.updateOptions({
      lineNumbers: isFilled ? (line) => margin(line).replaceAll(" ", "\u00a0") : "on",
      lineNumbersMinChars: this.#width + digits,
    });
  }
}
