import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { openPage, page, settle } from "./page.js";
import { Session } from "./session.js";

const source = "one\ntwo\n";

/** Longer than any delay before a save of a short text. */
const longPause = 2000;

beforeEach(() => {
  openPage();
  mock.timers.enable({ apis: ["setTimeout"] });
});

afterEach(() => mock.timers.reset());

async function start() {
  const session = new Session(source);
  return { session, editor: await session.openEditor() };
}

async function startInConflict() {
  const { session, editor } = await start();
  editor.type("mine\ntwo\n");
  session.text = "theirs\ntwo\n";
  await editor.hearNews();
  return { session, editor };
}

async function pause() {
  mock.timers.tick(longPause);
  await settle();
}

test("typing is sent after a pause, as one splice", async () => {
  const { session, editor } = await start();

  editor.type("one!\ntwo\n");
  editor.type("one!?\ntwo\n");
  await settle();
  assert.deepEqual([session.edits, editor.autosave.state], [[], "typing"]);
  await pause();

  assert.deepEqual([session.edits, editor.autosave.state], [[{ start: 3, length: 0, text: "!?" }], "clean"]);
});

test("a flush sends typing at once and leaves no draft", async () => {
  const { session, editor } = await start();
  editor.type("new");

  assert.equal(await editor.autosave.flush(), true);
  assert.deepEqual([session.text, Object.keys(localStorage)], ["new", []]);
});

test("somebody else's edit is shown without clearing the undo history", async () => {
  const { session, editor } = await start();
  const { openings } = editor;

  session.text = "theirs";
  await editor.hearNews();

  assert.deepEqual([editor.text, editor.openings], ["theirs", openings]);
});

test("another program clears the undo history", async () => {
  const { session, editor } = await start();
  const { openings } = editor;

  Object.assign(session, { name: "other.ens", text: "other" });
  await editor.hearNews();

  assert.deepEqual([editor.text, editor.openings], ["other", openings + 1]);
});

test("an edit that crosses with one on another line is merged and sent again", async () => {
  const { session, editor } = await start();
  editor.type("ONE\ntwo\n");
  session.text = "one\nTWO\n";

  assert.equal(await editor.autosave.flush(), true);
  assert.deepEqual([editor.text, session.text], ["ONE\nTWO\n", "ONE\nTWO\n"]);
});

test("typing while offline is merged with other lines when the connection returns", async () => {
  const { session, editor } = await start();
  page.isOffline = true;
  editor.type("ONE\ntwo\n");
  session.text = "one\nTWO\n";
  assert.deepEqual([await editor.autosave.flush(), editor.autosave.state], [false, "stuck"]);

  page.isOffline = false;
  editor.autosave.retry();
  await settle();

  assert.deepEqual([editor.text, session.text, editor.autosave.state], ["ONE\nTWO\n", "ONE\nTWO\n", "clean"]);
});

test("edits to the same line are a conflict, and neither text changes", async () => {
  const { session, editor } = await startInConflict();

  assert.deepEqual([await editor.autosave.flush(), editor.autosave.state], [false, "conflict"]);
  assert.deepEqual([editor.text, session.text], ["mine\ntwo\n", "theirs\ntwo\n"]);
});

test("keeping my text ends a conflict by saving it", async () => {
  const { session, editor } = await startInConflict();

  await editor.autosave.keepMine();

  assert.deepEqual([session.text, editor.autosave.state], ["mine\ntwo\n", "clean"]);
});

test("giving up my text ends a conflict by showing the server's", async () => {
  const { editor } = await startInConflict();

  await editor.autosave.giveUpMine();

  assert.deepEqual([editor.text, editor.autosave.state], ["theirs\ntwo\n", "clean"]);
});

test("typing is never merged into another program", async () => {
  const { session, editor } = await start();
  editor.type("ONE\ntwo\n");

  Object.assign(session, { name: "other.ens", text: "one\nTWO\n" });
  await editor.hearNews();

  assert.deepEqual([editor.autosave.state, editor.autosave.name, session.text], ["conflict", "main.ens", "one\nTWO\n"]);
});

test("my own edit whose reply was lost is not taken for somebody else's", async () => {
  const { session, editor } = await start();
  session.losesReplies = true;
  editor.type("one!\ntwo\n");
  await editor.autosave.flush();
  editor.type("one!?\ntwo\n");

  session.losesReplies = false;
  await editor.hearNews();

  assert.deepEqual([session.text, editor.autosave.state], ["one!?\ntwo\n", "clean"]);
});

test("text that a restarted server lost is sent again", async () => {
  const { session, editor } = await start();
  session.isOnDisk = false;
  editor.type("new");
  await editor.autosave.flush();
  await editor.hearNews();

  Object.assign(session, { text: source, isOnDisk: true });
  await editor.hearNews();

  assert.deepEqual([editor.text, session.text], ["new", "new"]);
});

test("a draft is kept until the server has the text on disk", async () => {
  const { session, editor } = await start();
  session.isOnDisk = false;
  editor.type("new");
  await editor.autosave.flush();
  assert.equal(Object.keys(localStorage).length, 1);

  session.isOnDisk = true;
  await editor.hearNews();

  assert.deepEqual(Object.keys(localStorage), []);
});

test("refused text stays on the screen and is reported as not saved", async () => {
  const { session, editor } = await start();
  session.refusesEdits = true;
  editor.type("too long");

  assert.deepEqual([await editor.autosave.flush(), editor.autosave.state, editor.text], [false, "stuck", "too long"]);
});

test("the next editor saves the typing that a closed one left", async () => {
  const { session, editor } = await start();
  editor.type("left behind");
  editor.autosave.close();

  const next = await session.openEditor();
  await pause();

  assert.deepEqual([next.text, session.text], ["left behind", "left behind"]);
});

test("a draft is a conflict if the source has changed since it was left", async () => {
  const { session, editor } = await start();
  editor.type("left behind");
  editor.autosave.close();
  session.text = "written elsewhere";

  const next = await session.openEditor();
  await pause();

  assert.deepEqual([next.autosave.state, next.text, session.text], ["conflict", "left behind", "written elsewhere"]);
});

test("unsaved text that the browser cannot store is reported", async () => {
  const { editor } = await start();
  page.isStorageFull = true;
  assert.equal(editor.autosave.keepDraft(), true);

  editor.type("new");

  assert.equal(editor.autosave.keepDraft(), false);
});
