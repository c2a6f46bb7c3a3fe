// The browser's half of an AddressTable. The server sets the top row in data-first, and this module requests changes to it.
import { effects, latest, sum } from "./queue.js";
import { call, oneAtATime } from "./server.js";

const ScrollSettlesMilliseconds = 400;

/** @typedef {import("./server.js").Panel} Panel */

/** @param {HTMLElement} view */
const rowHeight = (view) => parseFloat(getComputedStyle(view).lineHeight);

/**
 * The number of rows that fit, not counting the heading.
 * @param {HTMLElement} view
 */
const rowsInSight = (view) => Math.floor(view.clientHeight / rowHeight(view)) - 1;

/**
 * Turns the scroll position, from the scroll bar or a touch, into an address in the whole table.
 * @param {HTMLElement} view
 * @param {(address: number) => void} scrollTo
 */
function keepScrollBar(view, scrollTo) {
  let [placedAt, scrolledAt] = [0, -Infinity];
  const range = () => Math.max(view.scrollHeight - view.clientHeight, 1);
  const place = () => {
    // Ignore the server's position just after scrolling: it is out of date, and would move the scroll bar back.
    if (performance.now() - scrolledAt < ScrollSettlesMilliseconds) return;
    view.scrollTop = (Number(view.dataset.first) / Math.max(Number(view.dataset.last), 1)) * range();
    placedAt = view.scrollTop;
  };
  view.addEventListener("scroll", () => {
    if (view.scrollTop === placedAt || view.clientHeight === 0) return;
    [placedAt, scrolledAt] = [view.scrollTop, performance.now()];
    scrollTo(Math.round((view.scrollTop / range()) * Number(view.dataset.last)));
  });
  new MutationObserver(place).observe(view, { attributeFilter: ["data-first", "data-last"] });
  return place;
}

/**
 * Inside the table the arrows go from cell to cell, and scroll at its edges.
 * @param {HTMLElement} view
 * @param {Element} from
 * @param {string} key
 */
function moveFocus(view, from, key) {
  const buttons = [...view.querySelectorAll("button")];
  const across = from.closest("tr")?.querySelectorAll("button").length ?? 0;
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[key];
  const to = buttons.findIndex((button) => button === from) + (by ?? 0);
  const next = by && from !== view && to < rowsInSight(view) * across ? buttons[to] : undefined;
  next?.focus({ preventScroll: true });
  return next !== undefined;
}

/**
 * @param {HTMLElement | null} view
 * @param {Panel} panel
 */
export function attachTable(view, panel) {
  if (!view) return;
  const scrollTo = effects.mover((address) => call(panel, "ScrollTo", address), latest);
  const scrollBy = effects.mover((rows) => call(panel, "ScrollBy", rows), sum);
  const placeScrollBar = keepScrollBar(view, scrollTo);

  let partOfRow = 0;
  view.addEventListener("wheel", (event) => {
    if (event.ctrlKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    const rows = partOfRow + (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / rowHeight(view) : event.deltaY);
    partOfRow = rows % 1;
    if (Math.trunc(rows) !== 0) scrollBy(Math.trunc(rows));
  }, { passive: false });

  view.addEventListener("keydown", (event) => {
    const rows = { ArrowUp: -1, ArrowDown: 1, PageUp: -rowsInSight(view), PageDown: rowsInSight(view) }[event.key];
    const address = { Home: 0, End: Number(view.dataset.last) }[event.key];
    if (moveFocus(view, /** @type {Element} */ (event.target), event.key)) event.preventDefault();
    if (event.defaultPrevented || (rows ?? address) === undefined) return;
    event.preventDefault();
    if (rows) scrollBy(rows);
    else scrollTo(address ?? 0);
  });

  view.addEventListener("click", ({ target, detail: clicks }) => {
    if (!(target instanceof HTMLElement && target.dataset.address)) return;

    // The pointer means the row that it is on. A key means the row that will be there once the earlier keys have scrolled.
    const seen = target.dataset.address;
    void effects.send(() => call(panel, "ToggleBreakpoint", Number(clicks > 0 ? seen : target.dataset.address)));
  });

  view.parentElement?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLSelectElement && "submits" in event.target.dataset)) return;
    event.preventDefault();
    event.target.form?.requestSubmit();
  });

  const measure = oneAtATime(async () => {
    if (view.clientHeight === 0) return;
    placeScrollBar();
    const characterWidth = parseFloat(getComputedStyle(view).fontSize) * 0.605;
    await call(panel, "Resize", rowsInSight(view), Math.floor(view.clientWidth / characterWidth));
  });
  new ResizeObserver(measure).observe(view);
}
