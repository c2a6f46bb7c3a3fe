import { listenForDebuggerKeys } from "./keys.js";
import { listenForSections } from "./sections.js";
import { attachSplitters } from "./splitters.js";

/** Only the browser knows which theme was chosen. */
function markTheme() {
  const chosen = localStorage.getItem("ens.theme") ?? "system";
  for (const item of document.querySelectorAll(".menu-item[data-theme-choice]")) {
    item.ariaChecked = String(item.getAttribute("data-theme-choice") === chosen);
  }
}

addEventListener("storage", markTheme);
listenForDebuggerKeys();
listenForSections();

/** @param {HTMLElement | null} panels */
export function attach(panels) {
  if (!panels) return;
  attachSplitters(panels);
  markTheme();
}
