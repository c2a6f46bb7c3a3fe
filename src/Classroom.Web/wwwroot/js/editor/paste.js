/** @import * as Monaco from "monaco-editor" */

/**
 * Replaces the command behind Paste in the right-button menu, which pastes nothing in Monaco's standalone build.
 * Ctrl+V does not use this command, so it needs no permission.
 * @param {typeof Monaco} monaco
 * @param {Monaco.editor.IStandaloneCodeEditor} editor
 * @param {string} refusal Shown when the browser does not let the page read the clipboard.
 */
export function repairPaste(monaco, editor, refusal) {
  const command = monaco.editor.registerCommand("editor.action.clipboardPasteAction", async () => {
    editor.focus();
    try {
      editor.trigger("keyboard", "paste", { text: await navigator.clipboard.readText() });
    } catch {
      const messages = editor.getContribution("editor.contrib.messageController");
      if (messages) Reflect.get(messages, "showMessage").call(messages, refusal, editor.getPosition());
    }
  });
  editor.onDidDispose(() => command.dispose());
}
