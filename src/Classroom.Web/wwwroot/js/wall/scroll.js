/**
 * Scrolls an element to where it last was in this browser tab, and remembers each later position.
 * @param {HTMLElement | null} element
 * @param {string} key
 */
export function keepScroll(element, key) {
  if (!element) return;
  element.scrollTop = Number(sessionStorage.getItem(key));
  element.addEventListener("scroll", () => sessionStorage.setItem(key, String(element.scrollTop)), { passive: true });
}
