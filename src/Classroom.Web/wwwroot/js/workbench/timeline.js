import { call, oneAtATime } from "./server.js";

/**
 * @param {HTMLInputElement | null} slider
 * @param {import("./server.js").Panel} panel
 */
export function attachTimeline(slider, panel) {
  if (!slider) return;
  let [wanted, isHeld] = [0, false];
  const follow = () => {
    if (!isHeld) slider.value = slider.dataset.step ?? "0";
  };
  const seek = oneAtATime(async () => (await call(panel, "Seek", wanted)) || follow());

  slider.addEventListener("input", () => {
    wanted = slider.valueAsNumber;
    void seek();
  });
  slider.addEventListener("pointerdown", () => (isHeld = true));
  for (const release of ["pointerup", "pointercancel", "change"]) slider.addEventListener(release, () => (isHeld = false));
  new MutationObserver(follow).observe(slider, { attributeFilter: ["data-step", "min", "max"] });
  follow();
}
