/**
 * @import * as Monaco from "monaco-editor"
 * @import { News, Texts } from "./editor.js"
 * @import { Marks } from "./marks.js"
 * @import { Server } from "./server.js"
 */
import { isUnfinished } from "./language.js";

/** Others see the cursor move at most this often, in milliseconds. */
const cursorPeriod = 200;

/**
 * Adds the gutter, the entries of the context menu and the palette, and the shared cursor. Returns a function that enables or disables
 * them according to the reader's rights.
 * @param {typeof Monaco} monaco
 * @param {Monaco.editor.IStandaloneCodeEditor} editor
 * @param {Server} server
 * @param {Marks} marks
 * @param {Texts} texts
 */
export function addActions(monaco, editor, server, marks, texts) {
  const mayDrive = editor.createContextKey("mayDrive", /** @type {boolean} */ (false));
  const hasCompany = editor.createContextKey("hasCompany", /** @type {boolean} */ (false));
  const toggleBreakpoint = (/** @type {number} */ line) => server.call("SetBreakpoint", line, !marks.hasBreakpoint(line));

  const atCursor = (/** @type {(line: number) => unknown} */ act) => () => void act(editor.getPosition()?.lineNumber ?? 1);
  // Tab also separates the columns of assembly, so after a whole word it stays a tab.
  const completeOrTab = () => {
    const [model, position] = [editor.getModel(), editor.getPosition()];
    const completes = model && position && isUnfinished(model, position);
    const commands = completes ? ["selectFirstSuggestion", "acceptSelectedSuggestion"] : ["hideSuggestWidget", "tab"];
    commands.forEach((command) => editor.trigger("keyboard", command, null));
  };

  const { KeyCode, KeyMod } = monaco;
  const inMenu = { contextMenuGroupId: "navigation", contextMenuOrder: 0 };
  const added = [
    {
      ...inMenu,
      id: "ens.runToCursor",
      label: texts.runToCursor,
      precondition: "mayDrive",
      keybindings: [KeyMod.CtrlCmd | KeyCode.F10],
      run: atCursor((line) => server.call("RunToLine", line)),
    },
    {
      ...inMenu,
      id: "ens.toggleBreakpoint",
      label: texts.toggleBreakpoint,
      precondition: "mayDrive",
      keybindings: [KeyCode.F9],
      run: atCursor(toggleBreakpoint),
    },
    {
      ...inMenu,
      id: "ens.pointAtLine",
      label: texts.pointAtLine,
      precondition: "hasCompany",
      run: atCursor((line) => server.call("PointAtLine", line)),
    },
    {
      id: "ens.complete",
      label: texts.complete,
      precondition: "suggestWidgetVisible && !suggestWidgetHasFocusedSuggestion",
      keybindings: [KeyCode.Tab],
      run: completeOrTab,
    },

    // Monaco calls this "Go to Symbol", which nobody looking for a label would search the palette for.
    { id: "ens.goToLabel", label: texts.goToLabel, run: () => editor.trigger("palette", "editor.action.quickOutline", null) },
  ].map((action) => editor.addAction(action));
  editor.onDidDispose(() => added.forEach((action) => action.dispose()));

  editor.onMouseDown(({ target, event }) => {
    const line = target.position?.lineNumber;
    if (!line || !event.leftButton) return;
    if (target.type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN && !target.detail.isAfterLines && mayDrive.get()) {
      void toggleBreakpoint(line);
    }
  });

  let [sharesCursor, timer] = [false, 0];
  const shareCursor = () => {
    if (!sharesCursor) return;
    timer ||= setTimeout(() => {
      timer = 0;
      const position = editor.getPosition();
      if (position) void server.call("MoveCursor", position.lineNumber, position.column);
    }, cursorPeriod);
  };
  editor.onDidChangeCursorPosition(shareCursor);

  return (/** @type {News} */ news) => {
    mayDrive.set(news.mayDrive);
    hasCompany.set(news.hasCompany);
    if (sharesCursor !== (news.mayType && news.hasCompany)) {
      sharesCursor = !sharesCursor;
      if (editor.hasTextFocus()) shareCursor();
    }
  };
}
