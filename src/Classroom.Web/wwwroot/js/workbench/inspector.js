// Opens the inspector on any [data-place]. Enter or leaving it keeps what was typed, and Escape drops it.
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
  let [anchor, tried] = [new DOMRect(), ""];

  const close = () => {
    const [from, hadFocus] = [opener, box.contains(document.activeElement)];
    opener = null;
    if (hadFocus) from?.focus({ preventScroll: true });
    box.togglePopover(false);
    void call(panel, "Inspect", "");
  };

  const commit = async () => {
    const from = opener;
    tried = input.value;
    if ((await call(panel, "Change", tried)) && opener === from) close();
  };

  const leave = () => {
    if (opener) void (input.value === tried ? close() : commit());
  };

  const open = (/** @type {HTMLElement} */ value) => {
    [opener, anchor] = [value, value.getBoundingClientRect()];
    input.value = tried = input.defaultValue = value.querySelector("span")?.textContent ?? "";
    box.togglePopover(true);
    place(box, anchor);
    input.focus();
    input.select();
    void call(panel, "Inspect", value.dataset.place);
  };

  /** @param {Event} event */
  const valueAt = ({ target }) => /** @type {HTMLElement | null} */ (target instanceof Element ? target.closest("[data-place]") : null);

  workbench.addEventListener("click", (event) => {
    const value = valueAt(event);
    if (value) open(value);
  });
  workbench.addEventListener("contextmenu", (event) => {
    const value = valueAt(event);
    if (!value) return;
    event.preventDefault();
    open(value);
  });
  workbench.addEventListener("keydown", (event) => {
    // Typing on a value starts replacing it: the browser inserts the character into the box that has just taken the focus.
    const value = valueAt(event);
    if (value && /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey) open(value);
  });
  workbench.parentElement?.addEventListener("pointerdown", ({ target }) => {
    if (target instanceof Node && !box.contains(target)) leave();
  }, { capture: true });

  box.addEventListener("submit", (event) => {
    event.preventDefault();
    void (input.value === input.defaultValue ? close() : commit());
  });
  box.addEventListener("click", ({ target }) => {
    // Close after the server's handler for the button has been called, because that handler needs the open place.
    if (target instanceof Element && target.closest("button")) setTimeout(close);
  });
  box.addEventListener("keydown", (event) => {
    const stops = [...box.querySelectorAll("input, button")];
    if (event.key === "Escape") {
      close();
    } else if (event.key === "Tab" && (input.value !== tried || event.target === stops.at(event.shiftKey ? 0 : -1))) {
      // The focus returns to the value before Tab moves it, so a row of values can be filled in with Tab alone.
      opener?.focus({ preventScroll: true });
      leave();
    }
  });
  new ResizeObserver(() => place(box, anchor)).observe(box);
  workbench.toggleAttribute("data-ready", true);
}
