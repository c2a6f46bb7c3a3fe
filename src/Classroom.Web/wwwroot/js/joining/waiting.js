// Sends the form with data-waiting once that address says that the "Let me in" request has been approved or has ended.

const pollMilliseconds = 1500;

/** @param {string} address */
async function isWaiting(address) {
  try {
    const response = await fetch(address);

    // A busy or restarting server is asked again. For a class code that has been replaced, the form shows the reason.
    return response.ok ? await response.json() : response.status !== 404;
  } catch {
    return true;
  }
}

/** @param {HTMLFormElement} form */
async function sendAfterWaiting(form) {
  while (await isWaiting(form.dataset.waiting ?? "")) await new Promise((resolve) => setTimeout(resolve, pollMilliseconds));
  form.submit();
}

const waiting = document.querySelector("form[data-waiting]");
if (waiting instanceof HTMLFormElement) void sendAfterWaiting(waiting);
