// Keeps a console's text from the changes that the server sends. Positions count from the first character ever written.

const BlockLength = 2048;
const MostNodesInBlock = 64;
const PixelsThatCountAsTheEnd = 8;

class Transcript {
  #start = 0;
  #text = "";
  #clearedTo = 0;
  #followsEnd = true;

  /** @type {Map<number, HTMLElement>} */
  #blocks = new Map();

  #view;

  /** @param {HTMLElement} view */
  constructor(view) {
    this.#view = view;
    view.addEventListener("scroll", () => {
      this.#followsEnd = view.scrollHeight - view.scrollTop - view.clientHeight < PixelsThatCountAsTheEnd;
    });
    new ResizeObserver(() => {
      this.#keepEndInSight();
      if (view.checkVisibility()) this.#markTab(false);
    }).observe(view);
    view.closest("section")?.querySelector("[data-clear-console]")?.addEventListener("click", () => {
      this.#clearedTo = this.#start + this.#text.length;
      this.#draw();
    });
  }

  /** @param {{ start: number, at: number, text: string, before: string | null }} change */
  apply({ start, at, text, before }) {
    const keptFrom = start + (before?.length ?? 0);
    const kept = keptFrom < at ? this.#text.slice(keptFrom - this.#start, at - this.#start) : "";
    [this.#start, this.#text] = [start, (before ?? "") + kept + text];
    this.#clearedTo = Math.min(this.#clearedTo, at);
    this.#draw();
    if (text !== "" && !this.#view.checkVisibility()) this.#markTab(true);
  }

  /**
   * A phone shows one panel at a time, so the console's tab says when there is output that has not been seen.
   * @param {boolean} isUnseen
   */
  #markTab(isUnseen) {
    const tab = this.#view.closest(".workbench")?.querySelector("[data-new-output]");
    if (isUnseen) tab?.setAttribute("title", tab.getAttribute("data-new-output") ?? "");
    else tab?.removeAttribute("title");
  }

  /** The text is split into blocks at the first line end after each fixed position, so new text lays out only the last block. */
  #draw() {
    const [old, lineEnds] = [this.#blocks, /[\r\n]+/g];
    this.#blocks = new Map();
    for (let from = Math.max(this.#clearedTo - this.#start, 0); from < this.#text.length; ) {
      const position = this.#start + from;
      lineEnds.lastIndex = from + BlockLength - (position % BlockLength);
      const to = lineEnds.test(this.#text) ? lineEnds.lastIndex : this.#text.length;
      const block = old.get(position) ?? document.createElement("div");
      // Many programs end a line with LF and then CR.
      const text = this.#text.slice(from, to).replace(/\r\n|\n\r|\r/g, "\n");
      const shown = block.textContent ?? "";
      if (!text.startsWith(shown) || block.childNodes.length > MostNodesInBlock) block.textContent = text;
      else if (text !== shown) block.append(text.slice(shown.length));
      this.#blocks.set(position, block);
      from = to;
    }

    old.forEach((block, position) => this.#blocks.has(position) || block.remove());
    for (const [index, block] of [...this.#blocks.values()].entries()) {
      if (!block.isConnected) this.#view.insertBefore(block, this.#view.children[index] ?? null);
    }
    this.#keepEndInSight();
  }

  #keepEndInSight() {
    if (this.#followsEnd) this.#view.scrollTop = this.#view.scrollHeight;
  }
}

/** @type {WeakMap<HTMLElement, Transcript>} */
const transcripts = new WeakMap();

/**
 * @param {HTMLElement | null} view
 * @param {Parameters<Transcript["apply"]>[0]} change
 */
export function writeConsole(view, change) {
  if (!view) return;
  const transcript = transcripts.get(view) ?? new Transcript(view);
  transcripts.set(view, transcript);
  transcript.apply(change);
}
