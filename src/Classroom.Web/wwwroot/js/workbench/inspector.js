// Opens the inspector on any [data-place]. Enter or leaving it keeps what was typed, and Escape drops it.
import { call } from "./server.js";

/**
 * @param {HTMLElement} box
 * @param {DOMRect} anchor
 */
function place(box, anchor) {
  const { offsetWidth: width, offsetHeight: height } = box;
  box.style.left = `${Math.max(4, Math.min(anchor.right - width + 12, innerWidth - width - 4))}px`;
  box.style.top = `${Math.max(4, Math.min(anchor.top - 10, innerHeight - height - 4))}px`;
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
    // Typing on a value starts replacing it: the character lands in the box that has just taken the focus.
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
    // After the server's own handler for the button, which needs the place still to be open.
    if (target instanceof Element && target.closest("button")) setTimeout(close);
  });
  box.addEventListener("keydown", (event) => {
    const stops = [...box.querySelectorAll("input, button")];
    if (event.key === "Escape") {
      close();
    } else if (event.key === "Tab" && (input.value !== tried || event.target === stops.at(event.shiftKey ? 0 : -1))) {
      // The browser goes on from the value, so a row of them can be filled in with Tab alone.
      opener?.focus({ preventScroll: true });
      leave();
    }
  });
  new ResizeObserver(() => place(box, anchor)).observe(box);
  workbench.toggleAttribute("data-ready", true);
}
