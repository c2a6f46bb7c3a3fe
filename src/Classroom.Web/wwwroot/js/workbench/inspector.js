// Opens the inspector on any [data-place]. Enter or leaving it keeps what was typed, and Escape drops it.
// It closes without waiting for the server, and opens again if the value is refused while the focus is still on it.
import { effects } from "./queue.js";
import { call } from "./server.js";

// In pixels. The offsets put the text box over the value that it edits.
const WindowMargin = 4;
const OffsetRight = 12;
const OffsetUp = 10;

/**
 * @param {HTMLElement} box
 * @param {DOMRect} anchor
 */
function place(box, anchor) {
  const { offsetWidth: width, offsetHeight: height } = box;
  box.style.left = `${Math.max(WindowMargin, Math.min(anchor.right - width + OffsetRight, innerWidth - width - WindowMargin))}px`;
  box.style.top = `${Math.max(WindowMargin, Math.min(anchor.top - OffsetUp, innerHeight - height - WindowMargin))}px`;
}

/**
 * @param {HTMLFormElement | null} box
 * @param {import("./server.js").Panel} panel
 */
export function attachInspector(box, panel) {
  const input = box?.querySelector("input");
  const workbench = box?.closest("main");
  if (!box || !input || !workbench) return;
  /** @type {HTMLElement | null} */
  let opener = null;
  let anchor = new DOMRect();
  let isEdited = false;
  let openings = 0;

  const hide = () => {
    const [from, hadFocus] = [opener, box.contains(document.activeElement)];
    opener = null;
    if (hadFocus) from?.focus({ preventScroll: true });
    box.togglePopover(false);
  };

  const show = (/** @type {HTMLElement} */ value, /** @type {string} */ text) => {
    opener = value;
    anchor = value.getBoundingClientRect();
    isEdited = false;
    input.value = text;
    box.togglePopover(true);
    place(box, anchor);
    input.focus();
    input.select();
  };

  const close = () => {
    hide();
    void effects.send(() => call(panel, "Inspect", ""));
  };

  const commit = async (/** @type {HTMLElement} */ value) => {
    const [text, opening] = [input.value, openings];
    hide();
    const [changed, isTaken] = await effects.send(async () => [value.dataset.place, await call(panel, "Change", text)]);
    if (opening !== openings) return;
    const isStillThere = document.activeElement === value && value.dataset.place === changed && !effects.isBehind;
    if (!isTaken && isStillThere) show(value, text);
    else close();
  };

  const leave = () => {
    if (opener) void (isEdited ? commit(opener) : close());
  };

  /**
   * A table's buttons stay in place while its rows scroll through them. The pointer means the value that it is on, and a key means the
   * one that will be there once the earlier keys have scrolled.
   * @param {HTMLElement} value
   * @param {{ byPointer: boolean }} how
   */
  const open = (value, { byPointer }) => {
    const seen = value.dataset.place;
    openings++;
    show(value, byPointer || !effects.isBehind ? (value.querySelector("span")?.textContent ?? "") : "");
    void effects.send(() => call(panel, "Inspect", byPointer ? seen : value.dataset.place));
  };

  /** @param {Event} event */
  const valueAt = ({ target }) => /** @type {HTMLElement | null} */ (target instanceof Element ? target.closest("[data-place]") : null);

  workbench.addEventListener("click", (event) => {
    const value = valueAt(event);
    if (value) open(value, { byPointer: event.detail > 0 });
  });
  workbench.addEventListener("contextmenu", (event) => {
    const value = valueAt(event);
    if (!value) return;
    event.preventDefault();
    open(value, { byPointer: true });
  });
  workbench.addEventListener("keydown", (event) => {
    // Typing on a value starts replacing it: the browser inserts the character into the box that has just taken the focus.
    const value = valueAt(event);
    if (value && /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey) open(value, { byPointer: false });
  });
  workbench.parentElement?.addEventListener("pointerdown", ({ target }) => {
    if (target instanceof Node && !box.contains(target)) leave();
  }, { capture: true });

  box.addEventListener("submit", (event) => {
    event.preventDefault();
    leave();
  });
  input.addEventListener("input", () => (isEdited = true));
  box.addEventListener("click", ({ target }) => {
    // Close after the server's handler for the button has been called, because that handler needs the open place.
    if (target instanceof Element && target.closest("button")) setTimeout(close);
  });
  box.addEventListener("keydown", (event) => {
    const stops = [...box.querySelectorAll("input, button")];
    if (event.key === "Escape") {
      close();
    } else if (event.target === input && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      // As in a spreadsheet, the arrow keeps the value and goes on to the next row.
      const from = opener;
      event.preventDefault();
      leave();
      from?.dispatchEvent(new KeyboardEvent("keydown", { key: event.key, bubbles: true, cancelable: true }));
    } else if (event.key === "Tab" && (isEdited || event.target === stops.at(event.shiftKey ? 0 : -1))) {
      // The focus returns to the value before Tab moves it, so a row of values can be filled in with Tab alone.
      opener?.focus({ preventScroll: true });
      leave();
    }
  });
  new ResizeObserver(() => place(box, anchor)).observe(box);
  workbench.toggleAttribute("data-ready", true);
}
