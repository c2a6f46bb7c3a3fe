// Tab stops once on each [data-section], however much is in it. Enter goes in, and Escape comes back out.

const Stop = ":is(button, input, select, textarea, a[href], [tabindex]):not([tabindex='-1'], :disabled)";

/** The browser moves the focus after the key's handlers have run, and passes over whatever is inert by then. */
function skipSectionsOnce() {
  const inside = document.activeElement?.parentElement;
  const skipped = [...document.querySelectorAll("[data-section] > *")].filter((part) => !part.parentElement?.contains(inside ?? null));
  const restore = () => skipped.forEach((part) => part.removeAttribute("inert"));
  skipped.forEach((part) => part.setAttribute("inert", ""));
  addEventListener("focusin", restore, { once: true });
  setTimeout(restore);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const section = event.target instanceof Element ? event.target.closest("[data-section]") : null;
  if (event.key === "Tab" && !event.defaultPrevented) {
    skipSectionsOnce();
  } else if (event.key === "Enter" && section && section === event.target) {
    event.preventDefault();
    const stops = /** @type {NodeListOf<HTMLElement>} */ (section.querySelectorAll(Stop));
    [...stops].find((stop) => stop.checkVisibility())?.focus();
  } else if (event.key === "Escape" && section instanceof HTMLElement) {
    // Monaco lets Escape propagate only when it has no widget of its own to close.
    section.focus();
  }
}

export const listenForSections = () => document.addEventListener("keydown", onKey);
