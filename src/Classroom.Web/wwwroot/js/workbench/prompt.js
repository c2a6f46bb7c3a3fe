import { call } from "./server.js";

/**
 * The box is emptied here and at once, so that the next line can be typed without waiting for the server.
 * @param {HTMLFormElement | null} form
 * @param {import("./server.js").Panel} panel
 */
export function attachPrompt(form, panel) {
  const input = form?.querySelector("input");
  if (!form || !input) return;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const line = input.value;
    input.value = "";
    const isTaken = await call(panel, "Type", line);
    if (!isTaken) input.value ||= line;
  });
}

/** @param {HTMLFormElement | null} form */
export const focusPrompt = (form) => form?.querySelector("input")?.focus();
