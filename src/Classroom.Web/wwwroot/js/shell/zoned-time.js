const millisecondsPerMinute = 60_000;

/** Shows the instant in its "at" attribute in the reader's time zone, with the weekday and the zone's name at that instant. */
class ZonedTime extends HTMLElement {
  static observedAttributes = ["at"];

  attributeChangedCallback() {
    const at = new Date(Number(this.getAttribute("at")));
    const format = new Intl.DateTimeFormat(locale(), {
      weekday: "short",
      day: "numeric",
      month: "short",
      year: at.getFullYear() === new Date().getFullYear() ? undefined : "numeric",
      hour: "numeric",
      minute: "2-digit",
      timeZoneName: "short",
    });
    this.textContent = format.format(at);
    this.title = format.resolvedOptions().timeZone;
  }
}

/** Keeps a datetime-local input and the instant in the "at" attribute in step. A change reaches the server through a hidden input. */
class TimeField extends HTMLElement {
  static observedAttributes = ["at"];

  constructor() {
    super();
    this.addEventListener("input", () => this.#report());
  }

  attributeChangedCallback() {
    // Blazor sets an element's attributes before it adds the children.
    queueMicrotask(() => this.#show());
  }

  #show() {
    const [typed] = this.querySelectorAll("input");
    const at = this.getAttribute("at");
    // The server's answer to an earlier key must not replace what is being typed.
    if (typed && typed !== document.activeElement) {
      typed.value = at ? wallClock(new Date(Number(at))) : "";
    }
  }

  #report() {
    const [typed, instant] = this.querySelectorAll("input");
    if (typed && instant) {
      instant.value = typed.value && typed.validity.valid ? new Date(typed.value).toISOString() : "";
      instant.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }
}

/** The browser's own variant of the page's language, such as en-GB, which knows the local names of zones and the order of a date. */
function locale() {
  const language = document.documentElement.lang;
  return navigator.languages.find(tag => tag.startsWith(`${language}-`)) ?? language;
}

/**
 * The time in the reader's zone, as a datetime-local input takes it.
 * @param {Date} at
 */
function wallClock(at) {
  const shifted = new Date(at.getTime() - at.getTimezoneOffset() * millisecondsPerMinute);
  return shifted.toISOString().slice(0, "2000-01-01T00:00".length);
}

customElements.define("zoned-time", ZonedTime);
customElements.define("time-field", TimeField);
