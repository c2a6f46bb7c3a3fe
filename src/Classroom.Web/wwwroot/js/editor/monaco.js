// Loads Monaco when a page first needs it, in the page's language and theme.

/** @typedef {typeof import("monaco-editor")} MonacoApi */

const root = "/_content/BlazorMonaco/lib/monaco-editor/min/vs";

/** Monaco's Portuguese file holds no translations, so its own menus stay in English there. */
const translated = ["es"];

/** @type {Promise<MonacoApi> | undefined} */
let loading;

export function loadMonaco() {
  return (loading ??= load());
}

async function load() {
  await addScript(`${root}/loader.js`);
  const amd = Reflect.get(window, "require");
  const require = (/** @type {string} */ name) => new Promise((resolve, reject) => amd([name], resolve, reject));
  amd.config({ paths: { vs: root } });

  // Monaco reads its texts as it loads, so they come first.
  const language = document.documentElement.lang;
  if (translated.includes(language)) {
    await addScript(`${root}/nls.messages.${language}.js.js`);
    await require(`vs/nls.messages.${language}.js`);
  }

  await require("vs/editor/editor.main");
  const styles = document.querySelector('link[href$="editor.main.css"]');
  if (styles instanceof HTMLLinkElement && !styles.sheet) await loaded(styles);

  /** @type {MonacoApi} */
  const monaco = Reflect.get(window, "monaco");
  applyTheme(monaco);
  new MutationObserver(() => applyTheme(monaco)).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return monaco;
}

/** @param {string} src */
function addScript(src) {
  return loaded(document.head.appendChild(Object.assign(document.createElement("script"), { src })));
}

/** @param {HTMLElement} element */
function loaded(element) {
  return new Promise((resolve, reject) => {
    element.addEventListener("load", resolve);
    element.addEventListener("error", () => reject(new Error("The editor's files could not be loaded.")));
  });
}

/** @param {MonacoApi} monaco */
function applyTheme(monaco) {
  const probe = document.body.appendChild(document.createElement("span"));

  // Monaco takes colours only in hexadecimal, and the palette is in the style sheets.
  const colour = (/** @type {string} */ name) => {
    probe.style.color = `var(--${name})`;
    const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
    return `#${channels.slice(0, 3).map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
  };

  const tokens = ["mnemonic", "directive", "register", "label", "number", "string", "comment"];
  monaco.editor.defineTheme("ens", {
    base: document.documentElement.dataset.theme === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: [{ token: "", foreground: colour("text") }, ...tokens.map((token) => ({ token, foreground: colour(`code-${token}`) }))],
    colors: {
      "editor.background": colour("surface"),
      "editor.foreground": colour("text"),
      "editor.lineHighlightBorder": colour("hover"),
      "editor.placeholder.foreground": colour("muted"),
      "editorLineNumber.foreground": colour("muted"),
      "editorLineNumber.activeForeground": colour("text"),
      "editorWidget.background": colour("raised"),
      "editorWidget.border": colour("line"),
      "menu.background": colour("raised"),
      "menu.separatorBackground": colour("line"),
      "scrollbarSlider.background": `${colour("line-strong")}55`,
      "editorError.foreground": colour("bad"),
      "editorWarning.foreground": colour("warn"),
      "editorInfo.foreground": colour("accent"),
    },
  });
  monaco.editor.setTheme("ens");
  probe.remove();
}
