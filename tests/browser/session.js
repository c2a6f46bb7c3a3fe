/** @import { Splice } from "../../src/Classroom.Web/wwwroot/js/editor/splice.js" */
import { Autosave } from "../../src/Classroom.Web/wwwroot/js/editor/autosave.js";
import { Drafts } from "../../src/Classroom.Web/wwwroot/js/editor/drafts.js";
import { Server } from "../../src/Classroom.Web/wwwroot/js/editor/server.js";
import { apply } from "../../src/Classroom.Web/wwwroot/js/editor/splice.js";
import { settle } from "./page.js";

/** Stands for EditorLink.cs and its session: it holds one source and answers the editor's calls. */
export class Session {
  name = "main.ens";
  isOnDisk = true;
  refusesEdits = false;
  losesReplies = false;

  /** @type {Splice[]} The edits that were applied. */
  edits = [];

  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /** As on the server, the revision depends only on the text. */
  get revision() {
    return `of ${this.text}`;
  }

  /**
   * @param {string} method
   * @param {any[]} values
   */
  async invokeMethodAsync(method, ...values) {
    if (method === "Pull") return this.#pull(values[0]);
    const receipt = method === "Push" ? this.#push(values[0]) : await this.#overwrite(values[1]);
    if (this.losesReplies) throw new Error("The connection was lost.");
    return receipt;
  }

  /** Opens an editor, and waits until it has the source. */
  async openEditor() {
    const editor = new Editor(this);
    await editor.hearNews();
    return editor;
  }

  /** @param {string} revision */
  #pull(revision) {
    return revision === this.revision ? null : { name: this.name, revision: this.revision, isWhole: true, text: this.text };
  }

  /** @param {Splice & { revision: string }} edit */
  #push({ revision, ...splice }) {
    if (this.refusesEdits || revision !== this.revision) return { revision: null, isOnDisk: false, mayRetry: !this.refusesEdits };
    this.edits.push(splice);
    return this.#save(apply(this.text, splice));
  }

  /** @param {Blob} stream */
  async #overwrite(stream) {
    return this.#save(await stream.text());
  }

  /** @param {string} text */
  #save(text) {
    this.text = text;
    return { revision: this.revision, isOnDisk: this.isOnDisk, mayRetry: false };
  }
}

/** A real Autosave, with a string in place of Monaco. */
class Editor {
  text = "";

  /** How many times the undo history was cleared to show another program. */
  openings = 0;

  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.autosave = new Autosave(new Server(session, new AbortController().signal), this, new Drafts("seat"));
  }

  read() {
    return this.text;
  }

  /** @param {string} text */
  edit(text) {
    this.text = text;
  }

  /** @param {string} text */
  open(text) {
    this.text = text;
    this.openings++;
  }

  /** @param {string} text The whole text after the typing. */
  type(text) {
    this.text = text;
    this.autosave.typed();
  }

  /** Delivers what a render tells the editor about its session. */
  async hearNews() {
    this.autosave.hear(this.#session);
    await settle();
  }
}
