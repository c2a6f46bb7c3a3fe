// Theme and language. Any element with data-theme-choice or data-language-choice sets them, on live and static pages alike.

const yearInSeconds = 365 * 24 * 60 * 60;

/** @param {string} choice "light", "dark", "system" or "toggle" */
function chooseTheme(choice) {
  const opposite = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
  if (choice === "system") {
    localStorage.removeItem("ens.theme");
  } else {
    localStorage.setItem("ens.theme", choice === "toggle" ? opposite : choice);
  }
  dispatchEvent(new Event("storage"));
}

/**
 * Reloading loses nothing: the work is on the server, and unsent typing is stored in the browser.
 * @param {string} code
 */
function chooseLanguage(code) {
  const secure = location.protocol === "https:" ? "; secure" : "";
  const culture = encodeURIComponent(`c=${code}|uic=${code}`);
  document.cookie = `ens-language=${culture}; path=/; max-age=${yearInSeconds}; samesite=lax${secure}`;
  dispatchEvent(new Event("ens:reload"));
  location.replace(location.pathname + location.search);
}

export function listenForChoices() {
  document.addEventListener("click", ({ target }) => {
    const chosen = target instanceof Element ? target.closest("button[data-theme-choice], button[data-language-choice]") : null;
    const { themeChoice, languageChoice } = chosen instanceof HTMLElement ? chosen.dataset : {};
    if (themeChoice) chooseTheme(themeChoice);
    if (languageChoice) chooseLanguage(languageChoice);
  });
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement && "languageChoice" in target.dataset) chooseLanguage(target.value);
  });
}
