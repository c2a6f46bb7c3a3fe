import assert from "node:assert/strict";
import { test } from "node:test";
import { differences, merge } from "../../src/Classroom.Web/wwwroot/js/editor/merge.js";
import { apply } from "../../src/Classroom.Web/wwwroot/js/editor/splice.js";

test("changes on different lines are both kept, whoever made which", () => {
  assert.equal(merge("one\ntwo\n", "ONE\ntwo\n", "one\nTWO\n"), "ONE\nTWO\n");
  assert.equal(merge("one\ntwo\n", "one\nTWO\n", "ONE\ntwo\n"), "ONE\nTWO\n");
});

test("a longer first line does not displace the change below it", () => {
  assert.equal(merge("a\nb\nc", "a and more\nb\nc", "a\nb\n"), "a and more\nb\n");
});

for (const [situation, mine, theirs] of [
  ["two changes to one line", "ONE two\nthree", "one TWO\nthree"],
  ["two insertions at one place", "one two\nxthree", "one two\nythree"],
  ["a change inside deleted text", "", "one two\nthRee"],
  ["a change to a line that was joined to the next", "one twothree", "one two\nthreE"],
]) {
  test(`${situation} cannot be merged`, () => assert.equal(merge("one two\nthree", mine, theirs), null));
}

// Each character stands for a line, and the base is 12345.
for (const [situation, mine, theirs, merged] of [
  ["a change between two others", "A234E", "12C45", "A2C4E"],
  ["changes to alternate lines", "A2C4E", "1B3D5", "ABCDE"],
  ["an insertion before a changed line", "12x345", "12C45", "12xC45"],
  ["an insertion after a deleted line", "1245", "123x45", "12x45"],
  ["a change that both made", "A2C45", "12C4E", "A2C4E"],
  ["additions at both ends", "x12345", "12345y", "x12345y"],
]) {
  test(`${situation} can be merged`, () => {
    const [base, a, b, expected] = ["12345", mine, theirs, merged].map((lines) => [...lines].join("\n"));

    assert.deepEqual([merge(base, a, b), merge(base, b, a)], [expected, expected]);
  });
}

test("changes too far apart to compare are still merged with one outside them", () => {
  const lines = "NOP\n".repeat(100_000);

  assert.equal(merge(`a\n${lines}b\nc`, `A\n${lines}B\nc`, `a\n${lines}b\nC`), `A\n${lines}B\nC`);
});

test("differences leave the lines between them alone", () => {
  assert.deepEqual(differences("ab\ncd\nef", "aB\ncd\nEf"), [{ start: 1, length: 1, text: "B" }, { start: 6, length: 1, text: "E" }]);
});

test("applying the differences from last to first gives the second text", () => {
  const pieces = ["", "a", "\n", "b\n", "😀"];
  const texts = pieces.flatMap((a) => pieces.flatMap((b) => pieces.map((c) => a + b + c)));
  for (const before of texts) {
    for (const after of texts) assert.equal(differences(before, after).reduceRight(apply, before), after);
  }
});
