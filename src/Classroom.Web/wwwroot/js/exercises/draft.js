// Keeps the exercise form in session storage, so that a reload loses nothing. Local storage would outlive the tab, and leave
// a model solution and hidden cases on a shared computer.

/** @type {AbortController | undefined} */
let keeping;

/** @param {string} classId */
const keyOf = (classId) => `ens.exercise-draft.${classId}`;

/** @param {HTMLFormElement | null} form */
function textsOf(form) {
  const fields = /** @type {HTMLInputElement[]} */ ([...(form?.querySelectorAll("[name]") ?? [])]);
  const valueOf = (/** @type {HTMLInputElement} */ field) => (field.type !== "checkbox" ? field.value : field.checked ? "yes" : "");

  // Half of a surrogate pair would not be valid JSON text.
  const whole = (/** @type {string} */ text) => new TextDecoder().decode(new TextEncoder().encode(text));
  return Object.fromEntries(fields.map((field) => [field.name, whole(valueOf(field))]));
}

/** @param {HTMLFormElement | null} form */
export const read = (form) => new Blob([JSON.stringify(textsOf(form))]);

/**
 * Stores the form now and after every change. From the first typing, it also asks before the page is left.
 * @param {string} classId
 * @param {HTMLFormElement | null} form
 * @param {string} openedJson What the form was opened with.
 */
export function keep(classId, form, openedJson) {
  if (!form) return;
  keeping?.abort();
  keeping = new AbortController();
  const { signal } = keeping;
  const opened = JSON.parse(openedJson);
  let isTyped = Boolean(opened.typed);
  let isStored = false;
  let isReloading = false;

  const store = () => {
    if (!form.isConnected) return;
    try {
      sessionStorage.setItem(keyOf(classId), JSON.stringify({ ...opened, typed: textsOf(form) }));
      isStored = true;
    } catch {
      isStored = false;
    }
  };
  store();
  form.addEventListener("input", store, { signal });
  form.addEventListener("input", () => (isTyped = true), { signal });

  // The server adds, removes and fills in cases by replacing elements.
  const observer = new MutationObserver(store);
  observer.observe(form, { childList: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());

  // A reload that the page starts itself comes back to this form, so it needs no question.
  addEventListener("ens:reload", () => (isReloading = true), { signal });
  addEventListener(
    "beforeunload",
    (event) => {
      if (form.isConnected && isTyped && !(isReloading && isStored)) event.preventDefault();
    },
    { signal },
  );
}

/** @param {string} classId */
export const kept = (classId) => new Blob([sessionStorage.getItem(keyOf(classId)) ?? "null"]);

/** @param {string} classId */
export function forget(classId) {
  keeping?.abort();
  sessionStorage.removeItem(keyOf(classId));
}
