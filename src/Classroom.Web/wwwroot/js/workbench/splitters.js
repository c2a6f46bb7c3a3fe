// A splitter moves flex-grow between the open panes on either side of it, so proportions hold at any window size.

const Key = "ens.pane.";
const Smallest = 0.12;

/** @param {Element} splitter */
function panesOf(splitter) {
  const panes = /** @type {HTMLElement[]} */ ([...(splitter.parentElement?.children ?? [])]);
  const at = panes.findIndex((pane) => pane === splitter);
  const isOpen = (/** @type {HTMLElement} */ pane) => "pane" in pane.dataset && !pane.hidden;
  const [before, after] = [panes.slice(0, at).findLast(isOpen), panes.slice(at).find(isOpen)];
  return before && after ? { before, after } : null;
}

/** @param {HTMLElement} pane */
const growOf = (pane) => Number(getComputedStyle(pane).flexGrow);

/**
 * @param {Element} splitter
 * @param {(share: number, from: DOMRect, to: DOMRect) => number} choose The first pane's new share of the two.
 */
function resize(splitter, choose) {
  const panes = panesOf(splitter);
  if (!panes) return;
  const { before, after } = panes;
  const total = growOf(before) + growOf(after);
  const wanted = choose(growOf(before) / total, before.getBoundingClientRect(), after.getBoundingClientRect());
  const share = Math.min(Math.max(wanted, Smallest), 1 - Smallest);
  before.style.flexGrow = String(total * share);
  after.style.flexGrow = String(total * (1 - share));
  splitter.ariaValueNow = String(Math.round(share * 100));
  for (const pane of [before, after]) localStorage.setItem(Key + pane.dataset.pane, pane.style.flexGrow);
}

/** @param {HTMLElement} splitter */
function listen(splitter) {
  const isAcross = splitter.ariaOrientation === "horizontal";
  splitter.addEventListener("pointerdown", (event) => splitter.setPointerCapture(event.pointerId));
  splitter.addEventListener("pointermove", ({ pointerId, x, y }) => {
    if (!splitter.hasPointerCapture(pointerId)) return;
    resize(splitter, (_, from, to) => (isAcross ? (y - from.top) / (to.bottom - from.top) : (x - from.left) / (to.right - from.left)));
  });
  splitter.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -0.04, ArrowUp: -0.04, ArrowRight: 0.04, ArrowDown: 0.04 }[event.key];
    if (!by) return;
    event.preventDefault();
    resize(splitter, (share) => share + by);
  });
}

/** @param {HTMLElement} root */
export function attachSplitters(root) {
  const panes = /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll("[data-pane]"));
  const applyStored = () => panes.forEach((pane) => (pane.style.flexGrow = localStorage.getItem(Key + pane.dataset.pane) ?? ""));
  applyStored();
  /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(".wb-splitter")).forEach(listen);
  root.closest(".workbench")?.querySelector("[data-restore-sizes]")?.addEventListener("click", () => {
    panes.forEach((pane) => localStorage.removeItem(Key + pane.dataset.pane));
    applyStored();
  });
}
