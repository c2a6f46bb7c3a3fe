import { call } from "./server.js";

/**
 * Shows the help drawer. Its links stay inside it, and closing it returns the focus to where it was.
 * @param {HTMLElement | null} drawer
 * @param {import("./server.js").Panel} panel
 * @param {string} idPrefix What the ids of the manual's headings start with.
 */
export function showHelp(drawer, panel, idPrefix) {
  if (!drawer?.isConnected) return;
  const opener = document.activeElement;
  const body = () => /** @type {HTMLElement | null} */ (drawer.querySelector(".help-body"));

  const close = () => {
    drawer.hidePopover();
    if (opener instanceof HTMLElement) opener.focus();
    void call(panel, "Close");
  };

  /** @param {HTMLAnchorElement} link An address such as /manual/ens2025#flags. */
  const follow = async ({ pathname, hash }) => {
    await call(panel, "ShowManual", pathname.split("/").at(-1));
    body()?.focus();
    document.getElementById(idPrefix + hash.slice(1))?.scrollIntoView();
  };

  drawer.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") close();
  });
  drawer.addEventListener("click", (event) => {
    const target = event.target instanceof Element ? event.target.closest("[data-close], .help-body a") : null;
    if (!(target instanceof HTMLAnchorElement)) {
      if (target) close();
    } else if (target.origin === location.origin) {
      event.preventDefault();
      void follow(target);
    } else {
      target.target = "_blank";
    }
  });
  drawer.showPopover();
  body()?.focus();
}
