// Tells a browser that it is too old. This is not a module and uses only old syntax, so that such a browser can run it.
// Popovers came in Chrome 114 and Firefox 125, and checkVisibility in Safari 17.4. All else that the pages use is older.
if (!("popover" in HTMLElement.prototype && "checkVisibility" in Element.prototype)) {
  document.documentElement.setAttribute("data-old-browser", "");
}
