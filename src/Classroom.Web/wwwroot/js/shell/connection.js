// Brings a page back by itself, however long the server is away, and never covers the page meanwhile.
// While it is away <html> has data-offline, and "ens:connection" is raised on the window at each change.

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
      // The jitter keeps a whole lecture hall from knocking at the same instant.
      await new Promise((resolve) => setTimeout(resolve, 500 + Math.random() * 1000));
      const reconnected = await blazor.reconnect().catch(() => null);
      if (reconnected === false) {
        // The server is back but has forgotten this page. Everything that matters is in its grains.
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
