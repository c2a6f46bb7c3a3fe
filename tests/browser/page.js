// The few browser globals that the modules under test use. A rule that needs layout or focus belongs in a Playwright test.

class Storage {
  /** @param {string} key */
  getItem(key) {
    return Reflect.get(this, key) ?? null;
  }

  /**
   * @param {string} key
   * @param {string} value
   */
  setItem(key, value) {
    // As in a browser, items are the object's own keys, and a full storage throws.
    if (page.isStorageFull) throw new DOMException("The storage is full.", "QuotaExceededError");
    Reflect.set(this, key, value);
  }

  /** @param {string} key */
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

export const page = {
  isOffline: false,
  isStorageFull: false,

  /** @type {Record<string, unknown[]>} The elements that each selector finds. */
  elements: {},

  window: new EventTarget(),
};

/** Replaces the globals with those of a new page that is online and has empty storage. */
export function openPage() {
  Object.assign(page, { isOffline: false, isStorageFull: false, elements: {}, window: new EventTarget() });
  Object.assign(globalThis, {
    window: globalThis,
    DotNet: { createJSStreamReference: (/** @type {Blob} */ blob) => blob },
    localStorage: new Storage(),
    addEventListener: page.window.addEventListener.bind(page.window),
    reportError: (/** @type {unknown} */ error) => {
      throw error;
    },
    document: {
      documentElement: { hasAttribute: (/** @type {string} */ name) => name === "data-offline" && page.isOffline },
      querySelector: (/** @type {string} */ selector) => page.elements[selector]?.[0] ?? null,
      querySelectorAll: (/** @type {string} */ selector) => page.elements[selector] ?? [],
    },
  });
}

/** Waits until every promise that can settle has done so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
