// Run, Step and the rest must act on what was just typed or opened, so they wait here until the server has it.

/** @type {Set<() => unknown>} */
const flushes = new Set();

/**
 * Has every command wait for `flush`, which sends what is unsent and resolves when the server has answered.
 * @param {() => unknown} flush
 * @returns {() => void} Undoes the registration.
 */
export function beforeCommands(flush) {
  flushes.add(flush);
  return () => void flushes.delete(flush);
}

/**
 * Has commands wait for one piece of work, such as the upload of a file.
 * @param {Promise<unknown>} work
 */
export function holdCommandsUntil(work) {
  const release = beforeCommands(() => work);
  work.then(release, release);
}

export const settled = () => Promise.allSettled([...flushes].map(async (flush) => flush()));
