/** @typedef {{ invokeMethodAsync(method: string, ...args: unknown[]): Promise<unknown> }} Panel A panel's half on the server. */

export const isOffline = () => document.documentElement.hasAttribute("data-offline");

/**
 * Calls a panel's method. The answer is undefined when the connection is lost first or the panel has been closed.
 * @param {Panel} panel
 * @param {string} method
 * @param {unknown[]} args
 */
export async function call(panel, method, ...args) {
  if (isOffline()) return undefined;
  const answered = new AbortController();
  const lost = new Promise((resolve) => addEventListener("ens:connection", () => resolve(undefined), { signal: answered.signal }));
  try {
    return await Promise.race([panel.invokeMethodAsync(method, ...args).catch(() => undefined), lost]);
  } finally {
    answered.abort();
  }
}

/**
 * Wraps `send` so that only one call is in progress. Requests made meanwhile are combined into one more call.
 * @param {() => Promise<unknown>} send
 */
export function oneAtATime(send) {
  let [busy, asked] = [false, false];
  return async () => {
    asked = true;
    while (asked && !busy) {
      [busy, asked] = [true, false];
      await send();
      busy = false;
    }
  };
}
