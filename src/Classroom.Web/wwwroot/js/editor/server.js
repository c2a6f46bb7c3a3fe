/**
 * @import { Panel } from "../workbench/server.js"
 * @import { Splice } from "./splice.js"
 * @typedef {Splice & { name: string, revision: string, isWhole: boolean }} Change How the server's text differs from ours.
 * @typedef {{ revision: string | null, isOnDisk: boolean, mayRetry: boolean }} Receipt Without a revision it is a refusal.
 */
import { streamOf } from "../files/transfer.js";
import { call } from "../workbench/server.js";

/** A message over 32 KB drops the circuit, and JSON can take six bytes for one character. */
const longestInMessage = 4000;

/** The editor's calls to EditorLink.cs. Each resolves to undefined if the connection is lost before the reply. */
export class Server {
  #link;
  #closed;

  /**
   * @param {Panel} link
   * @param {AbortSignal} closed
   */
  constructor(link, closed) {
    this.#link = link;
    this.#closed = closed;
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
   * @returns {Promise<any>}
   */
  async call(method, ...values) {
    const answer = this.#closed.aborted ? undefined : await call(this.#link, method, ...values);

    // A reply that arrives after the editor was disposed is ignored.
    return this.#closed.aborted ? undefined : answer;
  }
}
