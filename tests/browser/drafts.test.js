import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { Drafts } from "../../src/Classroom.Web/wwwroot/js/editor/drafts.js";
import { openPage, page } from "./page.js";

const draft = { name: "main.ens", text: "HALT", lineage: ["0:1"] };
const [leaving, staying] = [true, false];

beforeEach(openPage);

test("the draft of a closed tab is adopted by only one other tab", () => {
  new Drafts("seat").keep(draft, leaving);

  assert.equal(new Drafts("seat").adopt()?.text, "HALT");
  assert.equal(new Drafts("seat").adopt(), null);
});

test("the draft of a tab that did not close is adopted only after five seconds", (t) => {
  const now = t.mock.method(Date, "now", () => 100_000);
  new Drafts("seat").keep(draft, staying);

  now.mock.mockImplementation(() => 105_000);
  assert.equal(new Drafts("seat").adopt(), null);
  now.mock.mockImplementation(() => 105_001);
  assert.equal(new Drafts("seat").adopt()?.text, "HALT");
});

test("two tabs do not overwrite each other's drafts", () => {
  new Drafts("seat").keep({ ...draft, text: "first" }, leaving);
  new Drafts("seat").keep({ ...draft, text: "second" }, leaving);
  const next = new Drafts("seat");

  assert.deepEqual([next.adopt()?.text, next.adopt()?.text].sort(), ["first", "second"]);
});

test("another owner's draft is never adopted", () => {
  new Drafts("seat2").keep(draft, leaving);

  assert.equal(new Drafts("seat").adopt(), null);
});

test("a cleared draft is gone", () => {
  const drafts = new Drafts("seat");
  drafts.keep(draft, leaving);

  drafts.clear();

  assert.deepEqual(Object.keys(localStorage), []);
});

test("a full storage is reported and does not throw", () => {
  page.isStorageFull = true;

  assert.equal(new Drafts("seat").keep(draft, staying), false);
});
