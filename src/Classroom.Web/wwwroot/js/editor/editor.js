// The browser's half of SourceEditor.razor. The server describes the session in attributes of the host element:
// renders arrive in order, together with the other panels', and are replayed after a lost connection.
/**
 * @import * as Monaco from "monaco-editor"
 * @import { Panel } from "../workbench/server.js"
 * @import { Syntax } from "./language.js"
 * @typedef {Record<"label" | "placeholder" | "imagePlaceholder" | "readOnly" | "breakpoint" | "runToCursor" | "toggleBreakpoint"
 *   | "pointAtLine" | "goToLabel" | "loadFailed" | "complete" | "pasteWithKeys", string>} Texts
 * @typedef {{ line: number, column: number, name: string }} Sign
 * @typedef {object} News See EditorNews.cs.
 * @property {string} revision
 * @property {string} name
 * @property {boolean} isOnDisk
 * @property {boolean} isImage
 * @property {boolean} mayType
 * @property {boolean} mayDrive
 * @property {boolean} hasCompany
 * @property {number[]} breakpoints
 * @property {number | null} line
 * @property {boolean} isFault
 * @property {number} moves
 * @property {Sign | null} pointing
 * @property {Sign | null} cursor
 */
import { saveFile } from "../files/transfer.js";
import { addActions } from "./actions.js";
import { Autosave } from "./autosave.js";
import { EditorBuffer } from "./buffer.js";
import { compare } from "./compare.js";
import { Drafts } from "./drafts.js";
import { Follower } from "./follow.js";
import { registerLanguage, showValues } from "./language.js";
import { Listing } from "./listing.js";
import { Marks } from "./marks.js";
import { loadMonaco } from "./monaco.js";
import { repairPaste } from "./paste.js";
import { Server } from "./server.js";

/** @type {Monaco.editor.IStandaloneEditorConstructionOptions} */
const options = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  editContext: false,
  glyphMargin: true,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 18,
  padding: { top: 6, bottom: 6 },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 8, useShadows: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  renderFinalNewline: "on",
  folding: false,
  links: false,
  colorDecorators: false,
  occurrencesHighlight: "off",
  unusualLineTerminators: "off",
  renderValidationDecorations: "on",
  renderLineHighlightOnlyWhenFocus: true,
  wordBasedSuggestions: "off",
  tabSize: 8,
  detectIndentation: false,

  // Monaco would trim an automatic indent at the next edit, even somebody else's, which would change the text unasked.
  trimAutoWhitespace: false,

  // Enter ends a line, so it takes a suggestion only once an arrow key has chosen it. For Tab, see actions.js.
  suggest: { selectionMode: "never" },
};

/**
 * Starts an editor, and returns what SourceEditor.razor.cs may ask of it.
 * @param {HTMLElement | null} host
 * @param {Panel} link
 * @param {string} owner Whose drafts, of which session.
 * @param {Syntax} syntax
 * @param {Texts} texts
 */
export function open(host, link, owner, syntax, texts) {
  const closing = new AbortController();
  const ready = loadMonaco().then(
    (monaco) => (host?.isConnected && !closing.signal.aborted ? start(monaco, host, link, owner, syntax, texts, closing.signal) : null),
    () => void host?.setAttribute("data-loading", texts.loadFailed),
  );
  return {
    close: () => closing.abort(),
    flush: async () => (await ready)?.autosave.flush() ?? true,
    keepMine: async () => (await ready)?.autosave.keepMine(),
    giveUpMine: async () => (await ready)?.autosave.giveUpMine(),
    downloadMine: async () => (await ready)?.download(),
    cursorLine: async () => (await ready)?.editor.getPosition()?.lineNumber ?? 1,
    reveal: async (/** @type {number} */ line) => (await ready)?.reveal(line),
    compare: async (/** @type {HTMLElement} */ element) => (await ready)?.compare(element),
  };
}

/**
 * @param {typeof Monaco} monaco
 * @param {HTMLElement} host
 * @param {Panel} link
 * @param {string} owner
 * @param {Syntax} syntax
 * @param {Texts} texts
 * @param {AbortSignal} signal
 */
function start(monaco, host, link, owner, syntax, texts, signal) {
  registerLanguage(monaco, syntax);
  const { fontFamily, fontSize } = getComputedStyle(host);
  const font = { fontFamily, fontSize: parseFloat(fontSize) };
  const model = monaco.editor.createModel("", syntax.id);
  const readOnlyMessage = { value: texts.readOnly };
  const editor = monaco.editor.create(host, { ...options, ...font, model, ariaLabel: texts.label, readOnly: true, readOnlyMessage });
  const server = new Server(link, signal);
  const marks = new Marks(monaco, editor, model, texts);
  const listing = new Listing(editor);
  const follower = new Follower(monaco, editor);
  const updateActions = addActions(monaco, editor, server, marks, texts);
  showValues(model, (word) => server.call("ValueOf", word));
  repairPaste(monaco, editor, texts.pasteWithKeys);
  const buffer = new EditorBuffer(monaco, editor, model, () => {
    follower.typed();
    autosave.typed();
  });
  const autosave = new Autosave(server, buffer, new Drafts(owner));

  /** @type {News} */
  let news = JSON.parse(host.dataset.news ?? "");
  let problems = JSON.parse(host.dataset.problems ?? "");
  let [reported, configured] = ["clean", ""];

  function show() {
    if (signal.aborted) return;
    const { state, base } = autosave;
    if (state !== reported) void server.call("Report", (reported = state));
    document.documentElement.dataset.typing = state;
    host.toggleAttribute("data-loaded", base.revision !== "");

    const placeholder = news.isImage ? texts.imagePlaceholder : news.mayType ? texts.placeholder : "";
    const changing = { readOnly: !news.mayType || !base.revision, placeholder };
    if (configured !== (configured = JSON.stringify(changing))) editor.updateOptions(changing);

    // The server's line numbers apply only when the editor has the same text as the server.
    const isAbout = (/** @type {string} */ revision) => state === "clean" && revision === base.revision;
    if (isAbout(problems.revision)) marks.showProblems(problems.revision, problems.list);
    else if (state === "stuck" || state === "conflict") marks.showProblems("", []);
    listing.show(host.dataset.listing, isAbout);
    if (isAbout(news.revision)) {
      marks.show(news);
      follower.show(news.line, news.moves);
    }
  }

  /** @param {MutationRecord[]} changes */
  function hear(changes) {
    const couldType = news.mayType;
    news = JSON.parse(host.dataset.news ?? "");
    if (changes.some(({ attributeName }) => attributeName === "data-problems")) problems = JSON.parse(host.dataset.problems ?? "");
    autosave.hear(news);
    if (news.mayType && !couldType) autosave.retry();
    updateActions(news);
    show();
  }

  const renders = new MutationObserver(hear);
  renders.observe(host, { attributeFilter: ["data-news", "data-problems", "data-listing"] });
  autosave.addEventListener("change", show);
  hear([]);

  addEventListener("ens:connection", () => {
    reported = "";
    show();
    autosave.retry();
  }, { signal });
  addEventListener("pagehide", () => autosave.keepDraft(true), { signal });
  addEventListener("beforeunload", (event) => autosave.keepDraft() || event.preventDefault(), { signal });
  signal.addEventListener("abort", () => {
    autosave.close();
    renders.disconnect();
    delete document.documentElement.dataset.typing;
    editor.dispose();
    model.dispose();
  });

  /** @param {number} lineNumber */
  async function reveal(lineNumber) {
    // Until its first text has come the editor is hidden, and has neither lines nor a way to take the focus.
    await autosave.flush();
    if (signal.aborted) return;
    editor.layout();
    editor.setPosition({ lineNumber, column: 1 });
    editor.revealLineInCenterIfOutsideViewport(lineNumber, monaco.editor.ScrollType.Immediate);
    editor.focus();
  }

  return {
    editor,
    autosave,
    download: () => saveFile(autosave.name, new Blob([buffer.read()])),
    compare: (/** @type {HTMLElement} */ element) => compare(element, autosave.base.text, buffer.read()),
    reveal,
  };
}
