/** Shows the instant in its "at" attribute in the reader's time zone, with the date unless it is today. */
class LocalTime extends HTMLElement {
  static observedAttributes = ["at"];

  attributeChangedCallback() {
    const at = new Date(Number(this.getAttribute("at")));
    const dateStyle = at.toDateString() === new Date().toDateString() ? undefined : "medium";
    this.textContent = at.toLocaleString(document.documentElement.lang, { dateStyle, timeStyle: "short" });
  }
}

customElements.define("local-time", LocalTime);
