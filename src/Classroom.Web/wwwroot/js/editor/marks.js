/**
 * @import * as Monaco from "monaco-editor"
 * @import { News, Sign, Texts } from "./editor.js"
 * @typedef {{ column: number, length: number, text: string, title: string }} Fix
 * @typedef {{ line: number, column: number, length: number, isError: boolean, isNotice: boolean, text: string,
 *   fix: Fix | null }} Problem
 */
import { Fixes } from "./fixes.js";

/** The decorations of the source: breakpoints, the current line, problems and other people. Monaco moves them with typing. */
export class Marks {
  #monaco;
  #model;
  #texts;
  #breakpoints;
  #others;
  #fixes;
  #problemsShown = "";

  /**
   * @param {typeof Monaco} monaco
   * @param {Monaco.editor.IStandaloneCodeEditor} editor
   * @param {Monaco.editor.ITextModel} model
   * @param {Texts} texts
   */
  constructor(monaco, editor, model, texts) {
    this.#monaco = monaco;
    this.#model = model;
    this.#texts = texts;
    this.#breakpoints = editor.createDecorationsCollection();
    this.#others = editor.createDecorationsCollection();
    this.#fixes = new Fixes(monaco, model);
  }

  /** @param {number} line */
  hasBreakpoint(line) {
    return this.#breakpoints.getRanges().some((range) => range.startLineNumber === line);
  }

  /** @param {News} news About the very text on the screen. */
  show({ breakpoints, line, isFault, pointing, cursor }) {
    const dot = { glyphMarginClassName: "editor-breakpoint", glyphMarginHoverMessage: { value: this.#texts.breakpoint } };
    this.#breakpoints.set(breakpoints.flatMap((at) => this.#onLine(at, dot)));

    const kind = isFault ? "fault" : "current";
    this.#others.set([
      ...this.#onLine(line, { isWholeLine: true, className: `editor-${kind}-line`, linesDecorationsClassName: `editor-${kind}-sign` }),
      ...(pointing ? this.#onLine(pointing.line, { isWholeLine: true, className: "editor-pointed-line" }) : []),
      ...(pointing ? this.#nameTag(pointing.line, `◂ ${pointing.name}`) : []),
      ...(cursor ? [...this.#caret(cursor), ...this.#nameTag(cursor.line, `✎ ${cursor.name}`)] : []),
    ]);
  }

  /**
   * @param {string} revision
   * @param {Problem[]} problems
   */
  showProblems(revision, problems) {
    const shown = `${revision} ${this.#model.getVersionId()} ${problems.length}`;
    if (shown === this.#problemsShown) return;

    this.#problemsShown = shown;
    this.#fixes.offer(problems);
    const { Error, Warning, Info } = this.#monaco.MarkerSeverity;
    this.#monaco.editor.setModelMarkers(this.#model, "assembler", problems.map(({ line, column, length, isError, isNotice, text }) => ({
      startLineNumber: line,
      endLineNumber: line,
      startColumn: column,
      endColumn: column + Math.max(length, 1),
      severity: isError ? Error : isNotice ? Info : Warning,
      message: text,
    })));
  }

  /**
   * At the end of a line the name tag stands where the caret would.
   * @param {Sign} cursor
   */
  #caret({ line, column }) {
    const isInside = line <= this.#model.getLineCount() && column < this.#model.getLineMaxColumn(line);
    return isInside ? this.#onLine(line, { beforeContentClassName: "editor-their-cursor" }, column) : [];
  }

  /**
   * @param {number} line
   * @param {string} name
   */
  #nameTag(line, name) {
    const cursorStops = this.#monaco.editor.InjectedTextCursorStops.None;
    const after = { content: name, inlineClassName: "editor-name-tag", inlineClassNameAffectsLetterSpacing: true, cursorStops };
    return this.#onLine(line, { after }, Number.MAX_SAFE_INTEGER);
  }

  /**
   * @param {number | null} line
   * @param {Monaco.editor.IModelDecorationOptions} options
   * @param {number} [column] By default the line's text, so that Enter before it takes the mark along.
   * @returns {Monaco.editor.IModelDeltaDecoration[]}
   */
  #onLine(line, options, column) {
    if (!line || line > this.#model.getLineCount()) return [];
    const start = column ?? (this.#model.getLineFirstNonWhitespaceColumn(line) || 1);
    const range = new this.#monaco.Range(line, start, line, column ?? start + 1);
    const stickiness = this.#monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    return [{ range, options: { ...options, stickiness, showIfCollapsed: true } }];
  }
}
