// The marking page's keys. A letter clicks or focuses the control that has it in aria-keyshortcuts.

/** @param {Element | null} field */
export function focus(field) {
  if (field instanceof HTMLElement) field.focus();
  if (field instanceof HTMLInputElement) field.select();
}

export function revealStudent() {
  document.querySelector('.marking-list [aria-current="true"]')?.scrollIntoView({ block: "nearest" });
}

/**
 * @param {KeyboardEvent} event
 * @param {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} field
 */
function onKeyInField(event, field) {
  if (event.key === "Escape") {
    field.blur();
  } else if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    field.form?.requestSubmit();
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const page = document.querySelector(".marking");
  const { target, key = "" } = event;
  if (!page || event.isComposing) return;

  if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement || target instanceof HTMLSelectElement) {
    onKeyInField(event, target);
  } else if (/^[a-z]$/i.test(key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
    const control = page.querySelector(`[aria-keyshortcuts="${key.toUpperCase()}"]`);
    if (!control) return;
    event.preventDefault();
    if (control instanceof HTMLButtonElement) control.click();
    else focus(control);
  }
}

addEventListener("keydown", onKey);
