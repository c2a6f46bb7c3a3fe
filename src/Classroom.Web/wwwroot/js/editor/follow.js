/** @import * as Monaco from "monaco-editor" */

/** How long after a key the reader still counts as typing. */
const typingPause = 3000;

/** Keeps the current line in view, except for a reader who has scrolled away or is typing, until they drive the machine. */
export class Follower {
  #monaco;
  #editor;
  #isFollowing = true;
  #typedAt = -Infinity;
  #moves = 0;

  /** @type {number | null} */
  #line = null;

  /**
   * @param {typeof Monaco} monaco
   * @param {Monaco.editor.IStandaloneCodeEditor} editor
   */
  constructor(monaco, editor) {
    this.#monaco = monaco;
    this.#editor = editor;
    editor.onDidScrollChange(({ scrollTopChanged }) => {
      if (scrollTopChanged && this.#isShown()) this.#isFollowing = this.#seesLine();
    });

    let wasShown = this.#isShown();
    editor.onDidLayoutChange(() => {
      if (this.#isShown() && !wasShown) this.#reveal();
      wasShown = this.#isShown();
    });
  }

  typed() {
    this.#typedAt = performance.now();
  }

  /**
   * @param {number | null} line
   * @param {number} moves How many times this page has driven the machine.
   */
  show(line, moves) {
    const hasDriven = moves !== this.#moves;
    const hasMoved = line !== this.#line;
    [this.#line, this.#moves] = [line, moves];
    if (hasDriven) [this.#isFollowing, this.#typedAt] = [true, -Infinity];
    if (hasDriven || hasMoved) this.#reveal();
  }

  #reveal() {
    if (this.#line && this.#isFollowing && this.#isShown() && performance.now() - this.#typedAt > typingPause) {
      this.#editor.revealLineInCenterIfOutsideViewport(this.#line, this.#monaco.editor.ScrollType.Immediate);
    }
  }

  #isShown() {
    return this.#editor.getLayoutInfo().height > this.#editor.getOption(this.#monaco.editor.EditorOption.lineHeight);
  }

  #seesLine() {
    const top = this.#editor.getTopForLineNumber(this.#line ?? 1) - this.#editor.getScrollTop();
    return top >= 0 && top < this.#editor.getLayoutInfo().height;
  }
}
