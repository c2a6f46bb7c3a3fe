/**
 * @import * as Monaco from "monaco-editor"
 * @import { News, Texts } from "./editor.js"
 * @import { Marks } from "./marks.js"
 * @import { Server } from "./server.js"
 */

/** Others see the cursor move at most this often, in milliseconds. */
const cursorPeriod = 200;

/**
 * Adds the gutter, the entries of the context menu and the palette, and the shared cursor.
 * Returns the function that keeps them in line with what the reader may do.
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

  /** @type {[string, string, string | undefined, (line: number) => unknown][]} */
  const actions = [
    ["runToCursor", texts.runToCursor, "mayDrive", (line) => server.call("RunToLine", line)],
    ["toggleBreakpoint", texts.toggleBreakpoint, "mayDrive", toggleBreakpoint],
    ["pointAtLine", texts.pointAtLine, "hasCompany", (line) => server.call("PointAtLine", line)],
    ["goToLabel", texts.goToLabel, undefined, () => editor.trigger("menu", "editor.action.quickOutline", null)],
  ];
  const added = actions.map(([id, label, precondition, run], contextMenuOrder) => editor.addAction({
    id: `ens.${id}`,
    label,
    precondition,
    contextMenuGroupId: "navigation",
    contextMenuOrder: contextMenuOrder - actions.length,
    run: () => void run(editor.getPosition()?.lineNumber ?? 1),
  }));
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
