/**
 * Keeps what is typed in a form's box until it is sent, so that a reload or a change of language does not lose it.
 * Session storage ends with the tab, so nothing stays on a shared computer.
 * @param {HTMLFormElement | null} form
 * @param {string} key
 */
export function keepUnsent(form, key) {
  const input = form?.querySelector("input");
  if (!form || !input) return;
  const store = () => {
    if (!form.isConnected) return;
    if (input.value) {
      sessionStorage.setItem(key, input.value);
    } else {
      sessionStorage.removeItem(key);
    }
  };
  input.value ||= sessionStorage.getItem(key) ?? "";
  store();
  form.addEventListener("input", store);
  form.addEventListener("submit", () => sessionStorage.removeItem(key));

  // A refused message is put back in the box without an input event.
  addEventListener("pagehide", store);
}
