import assert from "node:assert/strict";
import { test } from "node:test";
import { Listing } from "../../src/Classroom.Web/wwwroot/js/editor/listing.js";

const code = JSON.stringify({ revision: "one", lines: { 2: "0: 0040" } });

function open() {
  /** @type {any[]} */
  const updates = [];
  return { updates, listing: new Listing({ updateOptions: (options) => void updates.push(options) }) };
}

test("the code of a line comes before its number", () => {
  const { updates, listing } = open();
  listing.show(code, () => true);
  assert.equal(updates[0].lineNumbers(2).replaceAll("\u00a0", " "), "0: 0040   2");
});

test("an edit hides the code and keeps the margin's width", () => {
  const { updates, listing } = open();
  listing.show(code, () => true);
  listing.show(code, () => false);
  assert.deepEqual(updates[1], { lineNumbers: "on", lineNumbersMinChars: updates[0].lineNumbersMinChars });
});

test("a step does not configure the editor again", () => {
  const { updates, listing } = open();
  listing.show(undefined, () => true);
  listing.show(code, () => true);
  listing.show(code, () => true);
  assert.equal(updates.length, 1);
});
