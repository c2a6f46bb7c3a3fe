/**
 * Copies a field's text. Plain HTTP has no clipboard API, and if the old command fails too the text is left selected.
 * @param {HTMLInputElement | null} field
 */
export async function copy(field) {
  if (!field) return;
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    document.execCommand("copy");
  }
}
