// All that the workbench does in the browser. It is loaded before the first render, so no panel waits for its script.
import { listenForClosing } from "./focus.js";
import { listenForDebuggerKeys } from "./keys.js";
import { expectAnswer, listenForAnswers } from "./prompt.js";
import { listenForSections } from "./sections.js";
import { attachSplitters } from "./splitters.js";

export { writeConsole } from "./console.js";
export { attachInspector } from "./inspector.js";
export { attachLineBox, attachPrompt, focusPrompt } from "./prompt.js";
export { attachTable } from "./table.js";
export { attachTimeline } from "./timeline.js";

const PreferencesKey = "ens.workbench";

export const loadPreferences = () => localStorage.getItem(PreferencesKey);

/** @param {string} preferences */
export function savePreferences(preferences) {
  try {
    localStorage.setItem(PreferencesKey, preferences);
  } catch {
    // Drafts may have filled local storage, and an exception here would end the circuit.
  }
}

/** Only the browser knows which theme was chosen. */
function markTheme() {
  const chosen = localStorage.getItem("ens.theme") ?? "system";
  for (const item of document.querySelectorAll(".menu-item[data-theme-choice]")) {
    item.ariaChecked = String(item.getAttribute("data-theme-choice") === chosen);
  }
}

addEventListener("storage", markTheme);
listenForDebuggerKeys();
listenForAnswers();
listenForSections();
listenForClosing();

// On the window, this runs after Blazor has sent the click. A debugger key clicks a menu item, so it comes here too.
addEventListener("click", ({ target }) => {
  const starts = target instanceof Element ? target.closest("[data-starts]")?.getAttribute("data-starts") : null;
  if (starts) expectAnswer(starts === "step");
});

/** @param {HTMLElement | null} panels */
export function attachLayout(panels) {
  if (!panels) return;
  attachSplitters(panels);
  markTheme();
}
