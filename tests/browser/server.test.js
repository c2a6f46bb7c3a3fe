import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { Server } from "../../src/Classroom.Web/wwwroot/js/editor/server.js";
import { call, oneAtATime } from "../../src/Classroom.Web/wwwroot/js/workbench/server.js";
import { openPage, page, settle } from "./page.js";

beforeEach(openPage);

test("a call ends without a reply when the connection is lost", async () => {
  const reply = call({ invokeMethodAsync: () => new Promise(() => {}) }, "Pull");

  page.window.dispatchEvent(new Event("ens:connection"));

  assert.equal(await reply, undefined);
});

test("nothing is sent while the page is offline", async () => {
  const invokeMethodAsync = mock.fn(async () => "reply");
  page.isOffline = true;

  assert.deepEqual([await call({ invokeMethodAsync }, "Pull"), invokeMethodAsync.mock.callCount()], [undefined, 0]);
});

test("requests made during a call are combined into one more call", async () => {
  const send = mock.fn(settle);
  const request = oneAtATime(send);

  await Promise.all([request(), request(), request()]);

  assert.equal(send.mock.callCount(), 2);
});

test("a reply that arrives after the editor has closed is ignored", async () => {
  const closing = new AbortController();
  const reply = new Server({ invokeMethodAsync: async () => "reply" }, closing.signal).pull("");

  closing.abort();

  assert.equal(await reply, undefined);
});

/** @type {[string, string, boolean][]} */
const edits = [
  ["an edit of 4,000 characters goes in the message", "a".repeat(4000), false],
  ["a longer edit goes by stream", "a".repeat(4001), true],
  ["an edit with half of a surrogate pair goes by stream", "\ud83d", true],
];

for (const [name, text, isStreamed] of edits) {
  test(name, async () => {
    Object.assign(globalThis, { DotNet: { createJSStreamReference: () => "stream" } });
    const echo = new Server({ invokeMethodAsync: async (_, ...values) => values }, new AbortController().signal);

    const sent = await echo.push("r", { start: 0, length: 0, text });

    assert.deepEqual(sent, [{ revision: "r", start: 0, length: 0, text: isStreamed ? "" : text }, isStreamed ? "stream" : null]);
  });
}
