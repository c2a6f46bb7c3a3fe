// Keeps "This is a shared computer" in the cookie that the checkbox names. The server reads it whenever it sets a seat's cookie.

const yearInSeconds = 365 * 24 * 60 * 60;

/** @param {HTMLInputElement} box */
function keep(box) {
  const secure = location.protocol === "https:" ? "; secure" : "";
  document.cookie = `${box.dataset.sharedComputer}=1; path=/; max-age=${box.checked ? yearInSeconds : 0}; samesite=lax${secure}`;
}

for (const box of document.querySelectorAll("[data-shared-computer]")) {
  if (!(box instanceof HTMLInputElement)) continue;
  box.addEventListener("change", () => keep(box));

  // It may have been ticked before this module loaded.
  if (box.checked !== box.defaultChecked) keep(box);
}
