import assert from "node:assert/strict";
import { test } from "node:test";
import { merge } from "../../src/Classroom.Web/wwwroot/js/editor/splice.js";

test("changes on different lines are both kept", () => {
  assert.equal(merge("one\ntwo\n", "ONE\ntwo\n", "one\nTWO\n"), "ONE\nTWO\n");
});
