// Keys and the focus never wait for the server. Their effects go through this queue, which keeps them in the order they were typed.

export class EffectQueue {
  /** @type {{ run: () => unknown, owner?: object, amount: number }[]} */
  #waiting = [];
  #isHeld = false;

  /** True while a move is unanswered, so that the page may show an earlier position. */
  get isBehind() {
    return this.#isHeld;
  }

  /**
   * Runs an effect after the moves before it, or at once if there are none. Later effects do not wait for its result.
   * @template T
   * @param {() => T | Promise<T>} effect
   * @returns {Promise<T>}
   */
  send(effect) {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ run: () => void (async () => effect())().then(resolve, reject), amount: 0 });
      void this.#drain();
    });
  }

  /**
   * Makes a function that queues a move, such as a scroll. Later effects wait until the server has answered it, because they may
   * depend on what it shows. Consecutive moves that are still waiting become one.
   * @param {(amount: number) => Promise<unknown>} send
   * @param {(earlier: number, later: number) => number} combine
   */
  mover(send, combine) {
    return (/** @type {number} */ amount) => {
      const last = this.#waiting.at(-1);
      if (last?.owner === send) {
        last.amount = combine(last.amount, amount);
        return;
      }
      const move = { run: () => send(move.amount), owner: send, amount };
      this.#waiting.push(move);
      void this.#drain();
    };
  }

  async #drain() {
    while (!this.#isHeld && this.#waiting.length > 0) {
      const answer = this.#waiting.shift()?.run();
      if (answer instanceof Promise) {
        this.#isHeld = true;
        await answer.catch(reportError);
        this.#isHeld = false;
      }
    }
  }
}

/** @type {(earlier: number, later: number) => number} */
export const sum = (earlier, later) => earlier + later;

/** @type {(earlier: number, later: number) => number} */
export const latest = (_, later) => later;

export const effects = new EffectQueue();
