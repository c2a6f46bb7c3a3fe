import { effects } from "./queue.js";
import { isOffline } from "./server.js";

/** @param {KeyboardEvent} event */
function nameOf({ ctrlKey, metaKey, altKey, shiftKey, key = "" }) {
  const modifiers = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift"].filter(Boolean);
  return [...modifiers, key.length === 1 ? key.toUpperCase() : key].join("+");
}

/**
 * A key clicks the item of the Simulation menu that shows it, wherever the focus is.
 * @param {KeyboardEvent} event
 */
function onKey(event) {
  const name = nameOf(event);
  const items = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".wb-simulation + .menu [data-keys]"));
  const item = [...items].find(({ dataset }) => dataset.keys === name);
  if (item && !isOffline() && !document.querySelector("dialog:modal")) {
    event.preventDefault();
    event.stopPropagation();
    void effects.send(() => isOffline() || item.click());
  } else if (name === " " && event.target instanceof Element && event.target.matches("[data-takes-keys]")) {
    // Space is sent to the machine's keyboard, so it must not also scroll the panel.
    event.preventDefault();
  }
}

export const listenForDebuggerKeys = () => addEventListener("keydown", onKey, { capture: true });
