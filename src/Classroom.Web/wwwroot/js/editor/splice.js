/** @typedef {{ start: number, length: number, text: string }} Splice Replaces UTF-16 units of a text. */

/**
 * The one replacement that turns a text into another. It never cuts a surrogate pair.
 * @param {string} before
 * @param {string} after
 * @returns {Splice}
 */
export function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  if (isSecondHalf(before, start) || isSecondHalf(after, start)) start = Math.max(start - 1, 0);

  let tail = 0;
  while (tail < shorter - start && before.charCodeAt(before.length - tail - 1) === after.charCodeAt(after.length - tail - 1)) tail++;
  if (isSecondHalf(after, after.length - tail)) tail--;
  return { start, length: before.length - start - tail, text: after.slice(start, after.length - tail) };
}

/**
 * @param {string} text
 * @param {Splice} splice
 */
export function apply(text, { start, length, text: inserted }) {
  return text.slice(0, start) + inserted + text.slice(start + length);
}

/**
 * A 32-bit FNV-1a hash, to recognise a text without keeping it. crypto.subtle needs HTTPS, which a lab may not have.
 * @param {string} text
 */
export function fingerprint(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}

/**
 * @param {string} text
 * @param {number} index
 */
function isSecondHalf(text, index) {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00;
}
