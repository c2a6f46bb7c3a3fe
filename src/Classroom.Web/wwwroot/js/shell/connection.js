// Connects the page, however long the server is unreachable, without covering the page. Meanwhile <html> has data-offline, and
// "ens:connection" is raised on the window at each change.
/**
 * @import { Hub } from "./heartbeat.js"
 * @typedef {{ build(): Hub, withUrl(url: string, options: object): unknown }} HubBuilder
 */
import { heartbeat, LongestSilence } from "./heartbeat.js";

// In milliseconds.
const leastRetryDelay = 500;
const retryJitter = 1000;

/** The random delay keeps all the browsers of a class from reconnecting at the same instant. */
const pause = () => new Promise((resolve) => setTimeout(resolve, leastRetryDelay + Math.random() * retryJitter));

const ping = () => Reflect.get(window, "DotNet").invokeMethodAsync("Classroom.Web", "Ping");

/** @param {boolean} offline */
function show(offline) {
  document.getElementById("connection-notice")?.toggleAttribute("hidden", !offline);
  document.documentElement.toggleAttribute("data-offline", offline);

  // Blazor shows its error banner after a failed attempt to connect, and never hides it.
  document.getElementById("blazor-error-ui")?.style.removeProperty("display");
  dispatchEvent(new Event("ens:connection"));
}

/** A reload restores the page from the grains. */
function reload() {
  dispatchEvent(new Event("ens:reload"));
  location.reload();
}

/**
 * Blazor tries its first connection only once, and leaves the page blank if that fails.
 * @param {Hub} hub
 */
function retryStart(hub) {
  const start = hub.start.bind(hub);
  hub.start = async () => {
    while (!(await start().then(() => true, () => false))) {
      show(true);
      await pause();
    }
    show(false);
  };
}

/**
 * The `circuit` options of Blazor.start.
 * @param {{ reconnect(): Promise<boolean> }} blazor
 */
export function circuitOptions(blazor) {
  let [hasCircuit, retrying] = [false, false];
  let startHeartbeat = () => {};

  /** True when reconnected, false when the server answers but has no circuit for this page, and null when it does not answer. */
  async function reconnect() {
    if (hasCircuit) return blazor.reconnect();
    return (await fetch("healthz", { signal: AbortSignal.timeout(LongestSilence) })).ok ? false : null;
  }

  async function retry() {
    retrying = true;
    while (retrying) {
      await pause();
      if ((await reconnect().catch(() => null)) === false) return reload();
    }
  }

  // Blazor ends the circuit when the page is left, so a page that comes back from the back-forward cache needs a new one.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted && hasCircuit) reload();
  });

  return {
    // The server has no JavaScript initializers. Saying so saves a request that Blazor would not repeat if it were lost.
    initializers: { beforeStart: [], afterStarted: [] },

    /** @param {HubBuilder} builder */
    configureSignalR(builder) {
      builder.withUrl("_blazor", { timeout: LongestSilence });
      const build = builder.build.bind(builder);
      builder.build = () => {
        const hub = build();
        startHeartbeat = heartbeat(hub, ping);
        if (!hasCircuit) retryStart(hub);
        return hub;
      };
    },
    circuitHandlers: [
      {
        onCircuitOpened() {
          hasCircuit = true;
          startHeartbeat();
        },
      },
    ],
    reconnectionHandler: {
      onConnectionDown() {
        show(true);
        if (!retrying) void retry();
      },
      onConnectionUp() {
        retrying = false;
        startHeartbeat();
        show(false);
      },
    },
  };
}
