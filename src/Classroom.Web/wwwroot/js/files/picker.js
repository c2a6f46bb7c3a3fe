// Every way of choosing a file ends in a change of the one file input, which OpenFileButton.razor handles.
import { streamOf } from "./transfer.js";

const findInput = () => /** @type {HTMLInputElement | null} */ (document.querySelector("input[data-file-input]:enabled"));

/** Adding the same listeners again changes nothing. Drags are captured, or the editor would type the file's name. */
export function listen() {
  document.addEventListener("click", choose);
  document.addEventListener("dragover", drag, true);
  document.addEventListener("drop", drag, true);
}

/**
 * Hands over the chosen file, and empties the input so that the same file can be chosen again.
 * @param {HTMLInputElement | null} input
 */
export function take(input) {
  const file = input?.files?.[0];
  if (!file) return null;
  input.value = "";
  return { name: file.name, content: streamOf(file) };
}

/**
 * A browser opens its file chooser only during a click, so this cannot wait for a round trip to the server.
 * @param {MouseEvent} event
 */
function choose({ target }) {
  if (target instanceof Element && target.closest("[data-choose-file]")) findInput()?.click();
}

/** @param {DragEvent} event */
function drag(event) {
  const dragged = event.dataTransfer;
  if (!dragged?.types.includes("Files")) return;

  // Always cancel the default action, or the browser would navigate to the dropped file.
  event.preventDefault();
  event.stopPropagation();
  const input = findInput();
  dragged.dropEffect = input ? "copy" : "none";
  if (input && event.type === "drop" && dragged.files.length > 0) {
    const first = new DataTransfer();
    first.items.add(dragged.files[0]);
    input.files = first.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }
}
