// Reconnects the page, however long the server is unreachable, without covering the page. Meanwhile <html> has data-offline, and
// "ens:connection" is raised on the window at each change.

// In milliseconds.
const leastRetryDelay = 500;
const retryJitter = 1000;

/** @param {boolean} offline */
function show(offline) {
  document.getElementById("connection-notice")?.toggleAttribute("hidden", !offline);
  document.documentElement.toggleAttribute("data-offline", offline);
  dispatchEvent(new Event("ens:connection"));
}

/** @param {{ reconnect(): Promise<boolean> }} blazor */
export function reconnectionHandler(blazor) {
  let retrying = false;

  async function retry() {
    retrying = true;
    while (retrying) {
      // The random delay keeps all the browsers of a class from reconnecting at the same instant.
      await new Promise((resolve) => setTimeout(resolve, leastRetryDelay + Math.random() * retryJitter));
      const reconnected = await blazor.reconnect().catch(() => null);
      if (reconnected === false) {
        // The server answers but no longer has this circuit. A reload restores the page from the grains.
        dispatchEvent(new Event("ens:reload"));
        location.reload();
        return;
      }
    }
  }

  return {
    onConnectionDown() {
      show(true);
      if (!retrying) void retry();
    },
    onConnectionUp() {
      retrying = false;
      show(false);
    },
  };
}
