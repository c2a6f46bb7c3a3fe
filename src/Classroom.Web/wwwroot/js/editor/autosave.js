/**
 * @import { Drafts } from "./drafts.js"
 * @import { Receipt, Server } from "./server.js"
 * @typedef {{ name: string, text: string, revision: string }} Source
 * @typedef {{ read(): string, edit(text: string): void, open(text: string): void }} Buffer The text on the screen.
 * @typedef {"clean" | "typing" | "stuck" | "conflict"} State
 */
import { isOffline } from "../workbench/server.js";
import { merge } from "./merge.js";
import { apply, difference, fingerprint } from "./splice.js";

// In milliseconds.
const saveDelay = 200;
const retryDelay = 1000;
const charactersPerExtraMillisecond = 2000;

/**
 * Synchronises the text on the screen with the server's. One exchange runs at a time: it fetches what others changed, then sends what was
 * typed as one splice against the confirmed revision. Raises "change" when its state may have changed.
 */
export class Autosave extends EventTarget {
  /** @type {Source} The server's text, as last confirmed. */
  base = { name: "", text: "", revision: "" };

  /** The program that the text on the screen belongs to. */
  name = "";

  #server;
  #buffer;
  #drafts;
  #announced = "";
  #isBehind = false;
  #isOnDisk = true;
  #isTyped = false;
  #hasFailed = false;
  #hasConflict = false;
  #mayFindDrafts = true;
  #isClosed = false;
  #isScheduled = false;
  #exchanges = Promise.resolve();

  /** @type {string[]} The last text known to be on disk, and each one sent since. */
  #lineage = [];

  /**
   * @param {Server} server
   * @param {Buffer} buffer
   * @param {Drafts} drafts
   */
  constructor(server, buffer, drafts) {
    super();
    this.#server = server;
    this.#buffer = buffer;
    this.#drafts = drafts;
  }

  /** @returns {State} */
  get state() {
    if (this.#hasConflict) return "conflict";
    if (!this.#isTyped) return "clean";
    return this.#hasFailed || isOffline() ? "stuck" : "typing";
  }

  typed() {
    this.#isTyped = true;
    this.#schedule();
    this.#changed();
  }

  /** @param {{ revision: string, name: string, isOnDisk: boolean }} news What the server has now. */
  hear({ revision, name, isOnDisk }) {
    const isNew = revision !== this.#announced;
    this.#announced = revision;
    if (revision !== this.base.revision) {
      if (isNew) this.retry();
      return;
    }

    this.base.name = name;
    if (!this.#hasConflict) this.name = name;
    if (isOnDisk && !this.#isOnDisk) {
      this.#isOnDisk = true;
      this.#lineage.splice(0, this.#lineage.lastIndexOf(fingerprint(this.base.text)));
      void this.#queue(() => this.#exchange());
    }
  }

  /** Compares with the server again, after a reconnection or a change of rights. */
  retry() {
    this.#isBehind = true;
    void this.#queue(() => this.#exchange());
  }

  /** Sends what is typed now. False when the server does not have it. */
  async flush() {
    await this.#queue(() => this.#exchange());

    // Somebody else's edit was applied first. The next exchange fetches it.
    if (this.#hasFailed && this.#isBehind) await this.#queue(() => this.#exchange());
    return this.state === "clean" || this.state === "typing";
  }

  keepMine() {
    return this.#queue(async () => {
      const text = this.#buffer.read();
      if (this.#confirm(await this.#server.overwrite(this.name, text), text)) this.#hasConflict = false;
    });
  }

  /** Takes the server's text. Undo brings the discarded text back. */
  giveUpMine() {
    return this.#queue(async () => {
      this.#buffer.edit(this.base.text);
      this.#accept();
    });
  }

  /** Leaves unsaved text for the next editor of this session. */
  close() {
    this.keepDraft(true);
    this.#isClosed = true;
  }

  /** Returns false when there is unsaved text and the browser cannot keep it. */
  keepDraft(isLeaving = false) {
    if (this.#isClosed) return true;
    if (this.state === "clean" && this.#isOnDisk) {
      this.#drafts.clear();
      return true;
    }
    return this.#drafts.keep({ name: this.name, text: this.#buffer.read(), lineage: this.#lineage }, isLeaving);
  }

  #schedule() {
    if (this.#isScheduled) return;
    this.#isScheduled = true;

    // Every save writes and assembles the whole source, so a long one is saved less often.
    const delay = (this.#hasFailed ? retryDelay : saveDelay) + this.base.text.length / charactersPerExtraMillisecond;
    setTimeout(() => {
      this.#isScheduled = false;
      this.keepDraft();
      void this.#queue(() => this.#exchange());
    }, delay);
  }

  /** @param {() => Promise<void>} work */
  #queue(work) {
    const unlessClosed = (/** @type {() => unknown} */ step) => async () => void (this.#isClosed || (await step()));
    this.#exchanges = this.#exchanges.then(unlessClosed(work)).catch(reportError).then(unlessClosed(() => this.#settle()));
    return this.#exchanges;
  }

  async #exchange() {
    if (this.#isBehind) await this.#pull();
    if (this.#isTyped && !this.#hasConflict) await this.#push();
  }

  async #pull() {
    this.#isBehind = false;
    const change = await this.#server.pull(this.base.revision);
    if (!change) return;

    const [before, mine] = [this.base, this.#buffer.read()];
    const theirs = change.isWhole ? change.text : apply(before.text, change);
    const isSameProgram = change.name === this.name;
    this.base = { name: change.name, text: theirs, revision: change.revision };
    if (mine === theirs) return this.#accept();
    if (this.#hasConflict) return;

    if (isSameProgram && this.#lineage.includes(fingerprint(theirs))) {
      // It is an earlier text of ours: an answer was lost, or the server restarted before saving.
      this.#isTyped = true;
    } else if (mine === before.text) {
      this.#buffer[isSameProgram ? "edit" : "open"](theirs);
      this.#accept();
    } else {
      const merged = isSameProgram ? merge(before.text, mine, theirs) : null;
      this.#hasConflict = merged === null;
      if (merged === null) return;
      this.#buffer.edit(merged);
      this.#lineage = [fingerprint(theirs)];
    }
  }

  async #push() {
    const text = this.#buffer.read();
    if (text === this.base.text || isOffline()) return;

    this.#lineage.push(fingerprint(text));
    this.keepDraft();
    const receipt = await this.#server.push(this.base.revision, difference(this.base.text, text));
    if (this.#confirm(receipt, text) || !receipt) return;

    this.#lineage.pop();
    if (receipt.mayRetry) {
      this.#isBehind = true;
      this.#schedule();
    }
  }

  /**
   * @param {Receipt | undefined} receipt
   * @param {string} text
   */
  #confirm(receipt, text) {
    this.#hasFailed = !receipt?.revision;
    if (!receipt?.revision) return false;

    this.base = { name: this.name, text, revision: receipt.revision };
    this.#isOnDisk = receipt.isOnDisk;
    this.#isBehind &&= this.#announced !== receipt.revision;
    if (receipt.isOnDisk) this.#lineage = [fingerprint(text)];
    return true;
  }

  #accept() {
    this.name = this.base.name;
    this.#hasConflict = false;
    this.#isOnDisk = true;
    this.#lineage = [fingerprint(this.base.text)];
  }

  #settle() {
    this.#isTyped = this.#buffer.read() !== this.base.text;
    this.#hasConflict &&= this.#isTyped;
    this.#hasFailed &&= this.#isTyped;
    if (this.base.revision) this.#recover();
    this.keepDraft();
    this.#changed();
  }

  #recover() {
    while (this.#mayFindDrafts && !this.#isTyped) {
      const draft = this.#drafts.adopt();
      this.#mayFindDrafts = draft !== null;
      if (draft && draft.text !== this.base.text) {
        this.#buffer.edit(draft.text);
        this.name = draft.name;
        this.#lineage = draft.lineage;
        this.#hasConflict = draft.name !== this.base.name || !draft.lineage.includes(fingerprint(this.base.text));
        this.typed();
      }
    }
  }

  #changed() {
    this.dispatchEvent(new Event("change"));
  }
}
