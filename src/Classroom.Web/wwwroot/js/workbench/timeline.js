import { effects, latest } from "./queue.js";
import { call } from "./server.js";

/** A seek is answered before a long replay ends. The thumb waits this long for the machine to arrive. */
const ArrivalMilliseconds = 1000;

/**
 * The thumb follows data-step, except while it is held or the machine has yet to reach it. An arrow key so counts from the last
 * step that was asked for, and not from an earlier one that the server has just shown.
 * @param {HTMLInputElement | null} slider
 * @param {import("./server.js").Panel} panel
 */
export function attachTimeline(slider, panel) {
  if (!slider) return;
  /** @type {number | null} */
  let wanted = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let giveUp;
  let [isHeld, isAnswered] = [false, true];

  const follow = () => {
    if (isAnswered && Number(slider.dataset.step) === wanted) wanted = null;
    if (!isHeld && wanted === null) slider.value = slider.dataset.step ?? "0";
  };
  const release = () => {
    wanted = null;
    follow();
  };
  const seek = effects.mover(async (step) => {
    const isTaken = await call(panel, "Seek", step);
    if (step !== wanted) return;
    isAnswered = true;
    giveUp = setTimeout(release, isTaken ? ArrivalMilliseconds : 0);
    follow();
  }, latest);

  slider.addEventListener("input", () => {
    clearTimeout(giveUp);
    wanted = slider.valueAsNumber;
    isAnswered = false;
    seek(wanted);
  });
  slider.addEventListener("pointerdown", () => (isHeld = true));
  for (const end of ["pointerup", "pointercancel", "change"]) slider.addEventListener(end, () => (isHeld = false));
  new MutationObserver(follow).observe(slider, { attributeFilter: ["data-step", "min", "max"] });
  follow();
}
