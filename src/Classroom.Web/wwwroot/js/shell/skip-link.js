// The link is followed here, because <base> would send "#main" to the front page. On a workbench it leads to the editor.
document.querySelector(".skip-link")?.addEventListener("click", (event) => {
  event.preventDefault();
  const editor = document.querySelector(".wb-editor");
  const target = editor?.checkVisibility() ? editor : document.querySelector("main");
  if (!(target instanceof HTMLElement)) return;
  if (!target.hasAttribute("tabindex")) {
    target.tabIndex = -1;
    target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
  }
  target.focus();
});
