// Moves the focus out of what is being closed. Otherwise it would fall back to the top of the page.

/** @param {Element} closing */
function focusAnotherPanel(closing) {
  const panels = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".wb-panel")]);
  const at = panels.findIndex((panel) => panel === closing);
  const next = [...panels.slice(at + 1), ...panels.slice(0, Math.max(at, 0)).reverse()].find((panel) => panel.checkVisibility());
  next?.setAttribute("tabindex", "-1");

  // The View menu reopens panels.
  (next ?? /** @type {HTMLElement | null} */ (document.querySelector(".wb-view")))?.focus({ preventScroll: true });
}

/**
 * Only the server knows whether a button of a notice or a side panel removes it.
 * @param {Element} button
 * @param {Element} area
 */
function refocusIfRemoved(button, area) {
  const removal = new MutationObserver(() => {
    if (document.activeElement === button && button.checkVisibility()) return;
    removal.disconnect();
    if (document.activeElement === document.body || document.activeElement === button) focusAnotherPanel(area);
  });
  removal.observe(area, { childList: true, subtree: true, attributeFilter: ["hidden"] });
}

export function listenForClosing() {
  document.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("button") : null;
    const panel = button?.matches(".wb-close") ? button.closest(".wb-panel") : null;
    const area = button?.closest(".wb-side, .wb-status, .wb-banners");
    if (panel) focusAnotherPanel(panel);
    else if (button && area) refocusIfRemoved(button, area);
  });
}
