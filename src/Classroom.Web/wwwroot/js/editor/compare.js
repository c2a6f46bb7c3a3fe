import { difference } from "./splice.js";

/** Enough to recognise a place, and little enough that a long source does not stall the page. */
const contextLines = 4;
const longestShown = 20000;

/**
 * Writes the part where two texts differ into the two <pre> of an element, with the differing lines marked.
 * @param {HTMLElement} element
 * @param {string} saved
 * @param {string} mine
 */
export function compare(element, saved, mine) {
  const { start, length } = difference(saved, mine);
  const head = saved.slice(0, start).lastIndexOf("\n") + 1;
  const lineEnd = saved.indexOf("\n", start + length);
  const tail = lineEnd < 0 ? "" : saved.slice(lineEnd);
  const before = saved.slice(0, head).split("\n").slice(-contextLines - 1).join("\n");
  const after = tail.split("\n", contextLines + 1).join("\n");

  element.querySelectorAll("pre").forEach((pane) => {
    const text = pane.dataset.text === "mine" ? mine : saved;
    const differing = text.slice(head, text.length - tail.length);
    const mark = document.createElement("mark");
    mark.textContent = differing.length > longestShown ? `${differing.slice(0, longestShown)}…` : differing;
    pane.replaceChildren(before, mark, after);
  });
}
