// Moves bytes between the reader's computer and the server, outside the circuit's small messages.

// A browser does not report when it has read a download, so its address is kept for this long.
const downloadMilliseconds = 60_000;

/**
 * Lets the server read a blob, if it chooses to. Blazor has no empty streams, so an empty one is null.
 * @param {Blob} blob
 * @returns {object | null}
 */
export function streamOf(blob) {
  return blob.size > 0 ? Reflect.get(window, "DotNet").createJSStreamReference(blob) : null;
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function saveFile(name, blob) {
  // With a text type, a browser would add ".txt" to the name.
  const href = URL.createObjectURL(blob.slice(0, blob.size, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadMilliseconds);
}

/**
 * @param {string} name
 * @param {{ arrayBuffer(): Promise<ArrayBuffer> }} stream
 */
export async function download(name, stream) {
  saveFile(name, new Blob([await stream.arrayBuffer()]));
}
