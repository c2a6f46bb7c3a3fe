import assert from "node:assert/strict";
import { test } from "node:test";
import { apply, difference, fingerprint } from "../../src/Classroom.Web/wwwroot/js/editor/splice.js";

/** Every text of up to three of these pieces. The two emoji share their first UTF-16 unit, and the last shares the second. */
const pieces = ["", "a", "\n", "😀", "😁", "🈀"];
const texts = [...new Set(pieces.flatMap((a) => pieces.flatMap((b) => pieces.map((c) => a + b + c))))];
const pairs = texts.flatMap((before) => texts.map((after) => [before, after]));

test("a difference covers only what changed", () => {
  assert.deepEqual(difference("MOVE #1, .R1", "MOVE #25, .R1"), { start: 6, length: 1, text: "25" });
});

test("applying a difference gives the second text", () => {
  for (const [before, after] of pairs) assert.equal(apply(before, difference(before, after)), after);
});

test("a difference never cuts a surrogate pair", () => {
  for (const [before, after] of pairs) {
    const { start, length, text } = difference(before, after);
    for (const part of [text, before.slice(0, start), before.slice(start + length)]) assert.doesNotMatch(part, /\p{Surrogate}/u);
  }
});

test("fingerprints tell short texts apart", () => {
  assert.equal(new Set(texts.map(fingerprint)).size, texts.length);
});

test("a fingerprint is stable, because drafts in local storage hold them", () => {
  // The published FNV-1a hash of "a".
  assert.equal(fingerprint("a"), `1:${0xe40c292c}`);
});
