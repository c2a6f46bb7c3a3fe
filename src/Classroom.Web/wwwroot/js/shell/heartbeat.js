// Notices a dead connection within 8 s. The server's own keep-alive comes only every 15 s, so a page that hears nothing asks for a reply.

/**
 * @typedef {object} Hub The part of SignalR's HubConnection that is used here.
 * @property {string} state
 * @property {number} serverTimeoutInMilliseconds SignalR closes the connection after this much silence.
 * @property {() => Promise<void>} start
 * @property {(message: string, handler: () => void) => void} on
 */

// In milliseconds.
const QuietBeforePing = 2500;
export const LongestSilence = 7000;

/**
 * Returns the function that starts the heartbeat. Call it once the hub has a circuit, because an earlier ping is an error.
 * @param {Hub} hub
 * @param {() => Promise<unknown>} ping
 */
export function heartbeat(hub, ping) {
  const usualSilence = hub.serverTimeoutInMilliseconds;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const stopped = new AbortController();

  function wait() {
    clearTimeout(timer);
    if (!document.hidden) timer = setTimeout(beat, QuietBeforePing);
  }

  function beat() {
    if (hub.state !== "Connected") {
      stopped.abort();
      return;
    }

    // A browser delays the timers of a hidden page, so such a page relies on the server's keep-alive. The reply applies the new limit.
    hub.serverTimeoutInMilliseconds = document.hidden ? usualSilence : LongestSilence;
    ping().then(wait, wait);
  }

  return () => {
    hub.on("JS.RenderBatch", wait);
    document.addEventListener("visibilitychange", beat, { signal: stopped.signal });
    beat();
  };
}
