import { streamOf } from "./transfer.js";

/**
 * A field's text as a stream, because a pasted text may be longer than a circuit's message allows.
 * @param {HTMLTextAreaElement} field
 */
export function take(field) {
  return { content: streamOf(new Blob([field.value])) };
}
