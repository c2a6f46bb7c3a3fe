// The exercise form's focus, keys and preview. Its texts are in draft.js.
import { streamOf } from "../files/transfer.js";

const previewDelay = 300;

/** @param {HTMLFormElement | null} form */
export function begin(form) {
  if (!form) return;
  if (!form.contains(document.activeElement)) form.querySelector("input")?.focus();

  // Enter in a one-line field would save an exercise that is half written.
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) event.preventDefault();
  });
}

/** @param {HTMLFormElement | null} form */
export function showFirstMistake(form) {
  const field = form?.querySelector('[aria-invalid="true"]');
  if (!(field instanceof HTMLElement)) return;
  field.closest("details")?.setAttribute("open", "");
  field.focus({ preventScroll: true });
  field.scrollIntoView({ block: "center" });
}

/**
 * Sends the statement to its preview whenever typing pauses, one text at a time.
 * @param {HTMLElement | null} element
 * @param {{ invokeMethodAsync(method: string, ...args: unknown[]): Promise<unknown> }} server
 */
export function preview(element, server) {
  const statement = element?.closest("form")?.querySelector('[name="statement"]');
  if (!(statement instanceof HTMLTextAreaElement)) return;
  let timer = 0;
  /** @type {Promise<unknown>} */
  let sending = Promise.resolve();
  const send = () => statement.isConnected && server.invokeMethodAsync("Show", streamOf(new Blob([statement.value])));
  const sendSoon = () => {
    clearTimeout(timer);

    // If the connection is lost, the next edit sends the whole statement again.
    timer = window.setTimeout(() => (sending = sending.then(send).catch(() => undefined)), previewDelay);
  };
  statement.addEventListener("input", sendSoon);

  // Typing may have begun before this module arrived.
  sendSoon();
}
