/**
 * @typedef {object} Draft Text that the server has not confirmed as saved.
 * @property {string} name The program it belongs to.
 * @property {string} text
 * @property {string[]} lineage Fingerprints of the texts it grew from. Saving it over one of those loses nobody's work.
 */

/** An open tab saves within this many milliseconds, so an older draft was left by a tab that crashed. */
const abandonedAfter = 5000;

/** Keeps one person's drafts for one session in local storage. Each tab has its own, so that none overwrites another. */
export class Drafts {
  #prefix;
  #key;

  /** @param {string} owner */
  constructor(owner) {
    this.#prefix = `ens.draft.${owner}.`;
    this.#key = this.#prefix + Math.random().toString(36).slice(2);
  }

  /**
   * Returns false when the browser has no room for it.
   * @param {Draft} draft
   * @param {boolean} isLeaving
   */
  keep(draft, isLeaving) {
    try {
      localStorage.setItem(this.#key, JSON.stringify({ ...draft, at: isLeaving ? 0 : Date.now() }));
      return true;
    } catch {
      return false;
    }
  }

  clear() {
    localStorage.removeItem(this.#key);
  }

  /**
   * Takes over a draft that a closed tab left.
   * @returns {Draft | null}
   */
  adopt() {
    for (const key of Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix) && key !== this.#key)) {
      const draft = JSON.parse(localStorage.getItem(key) ?? "null");
      if (draft && Date.now() - draft.at > abandonedAfter) {
        localStorage.removeItem(key);
        return draft;
      }
    }
    return null;
  }
}

/**
 * Every draft of one person, in any session. A key reads ens.draft.SESSION.PERSON.TAB.
 * @param {string} person
 * @returns {{ key: string, session: string, draft: Draft }[]}
 */
export function draftsOf(person) {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith("ens.draft.") && key.split(".")[3] === person)
    .map((key) => ({ key, session: key.split(".")[2], draft: JSON.parse(localStorage.getItem(key) ?? "{}") }));
}
