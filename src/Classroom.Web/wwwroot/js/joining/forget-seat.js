// Clears a student out of this browser when a form forgets their seat. The lab page loads it too, so that its tab can be closed.
import { draftsOf } from "../editor/drafts.js";

const saveTimeoutMilliseconds = 8000;
const forgotten = new BroadcastChannel("ens.seat-forgotten");

/**
 * Sends each draft while the browser still has the seat's cookie. One that the server does not confirm stays, so no work is lost.
 * @param {string} seat
 * @param {string} address
 */
async function saveDrafts(seat, address) {
  const signal = AbortSignal.timeout(saveTimeoutMilliseconds);
  for (const { key, session, draft } of draftsOf(seat)) {
    // A draft of a private copy must not replace the student's own program, so it is sent with no lineage.
    const body = JSON.stringify({ name: draft.name, text: draft.text, lineage: session === seat ? draft.lineage : [] });
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, body, signal };
    if ((await fetch(address, request).catch(() => null))?.ok) localStorage.removeItem(key);
  }
}

/**
 * Removes what else the pages remember about the student, such as the announcements that they have read.
 * @param {string} seat
 */
function removeNotes(seat) {
  const drafts = draftsOf(seat).map(({ key }) => key);
  const notes = Object.keys(localStorage).filter((key) => key.includes(seat) && !drafts.includes(key));
  notes.forEach((key) => localStorage.removeItem(key));
}

forgotten.addEventListener("message", ({ data }) => {
  if (location.pathname === data) location.replace("/join");
});

document.addEventListener("submit", async (event) => {
  const form = event.target;
  const seat = form instanceof HTMLFormElement ? form.querySelector("[data-drafts]") : null;
  if (!(form instanceof HTMLFormElement && seat instanceof HTMLInputElement && seat.value)) return;

  event.preventDefault();
  form.inert = true;
  try {
    forgotten.postMessage(seat.dataset.lab);
    await saveDrafts(seat.value, seat.dataset.drafts ?? "");
    removeNotes(seat.value);
  } finally {
    form.submit();
  }
});
