/**
 * @import { Splice } from "./splice.js"
 * @typedef {Splice & { name: string, revision: string, isWhole: boolean }} Change How the server's text differs from ours.
 * @typedef {{ revision: string | null, isOnDisk: boolean, mayRetry: boolean }} Receipt Without a revision it is a refusal.
 * @typedef {{ invokeMethodAsync(method: string, ...values: unknown[]): Promise<any> }} DotNetObject
 */
import { streamOf } from "../files/transfer.js";

/** A message over 32 KB drops the circuit, and JSON can take six bytes for one character. */
const longestInMessage = 4000;

export const isOffline = () => document.documentElement.hasAttribute("data-offline");

/** The editor's calls to EditorLink.cs. Each gives undefined if the connection is lost, since its answer never comes. */
export class Server {
  #link;
  #isClosed = false;

  /** @type {Set<(answer: undefined) => void>} */
  #waiting = new Set();

  /**
   * @param {DotNetObject} link
   * @param {AbortSignal} closed
   */
  constructor(link, closed) {
    this.#link = link;
    addEventListener("ens:connection", () => this.#abandonCalls(), { signal: closed });
    closed.addEventListener("abort", () => {
      this.#isClosed = true;
      this.#abandonCalls();
    });
  }

  /**
   * @param {string} revision
   * @returns {Promise<Change | null | undefined>}
   */
  pull(revision) {
    return this.call("Pull", revision);
  }

  /**
   * @param {string} revision
   * @param {Splice} splice
   * @returns {Promise<Receipt | undefined>}
   */
  push(revision, { start, length, text }) {
    // A lone surrogate is not valid in a message either; a stream replaces it.
    const isStreamed = text.length > longestInMessage || /\p{Surrogate}/u.test(text);
    return this.call("Push", { revision, start, length, text: isStreamed ? "" : text }, isStreamed ? streamOf(new Blob([text])) : null);
  }

  /**
   * @param {string} name
   * @param {string} text
   * @returns {Promise<Receipt | undefined>}
   */
  overwrite(name, text) {
    return this.call("Overwrite", name, streamOf(new Blob([text])));
  }

  /**
   * @param {string} method
   * @param {unknown[]} values
   */
  async call(method, ...values) {
    if (this.#isClosed || isOffline()) return undefined;
    return new Promise((resolve, reject) => {
      this.#waiting.add(resolve);
      this.#link.invokeMethodAsync(method, ...values).then(resolve, reject).finally(() => this.#waiting.delete(resolve));
    });
  }

  #abandonCalls() {
    this.#waiting.forEach((resolve) => resolve(undefined));
    this.#waiting.clear();
  }
}
