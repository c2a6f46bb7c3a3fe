import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { listenForDebuggerKeys } from "../../src/Classroom.Web/wwwroot/js/workbench/keys.js";
import { openPage, page } from "./page.js";

/** @type {string[]} The shortcuts of the menu items that were clicked. */
let clicked;

class Element {
  /** @param {string} selector The only selector that it matches. */
  constructor(selector) {
    this.matches = (/** @type {string} */ asked) => asked === selector;
  }
}

beforeEach(() => {
  openPage();
  Object.assign(globalThis, { Element });
  clicked = [];
  page.elements[".wb-simulation + .menu [data-keys]"] = ["F5", "Shift+F5", "Ctrl+Shift+B"].map((keys) => ({
    dataset: { keys },
    click: () => clicked.push(keys),
  }));
  listenForDebuggerKeys();
});

/**
 * Returns whether the browser's own action was cancelled.
 * @param {KeyboardEventInit} init
 */
function press(init, target = new Element("input")) {
  const event = Object.assign(new Event("keydown", { cancelable: true }), init);
  page.window.dispatchEvent(Object.defineProperty(event, "target", { value: target }));
  return event.defaultPrevented;
}

/** @type {[string, KeyboardEventInit, string][]} */
const shortcuts = [
  ["a function key", { key: "F5" }, "F5"],
  ["a key with Shift", { key: "F5", shiftKey: true }, "Shift+F5"],
  ["a letter in lower case", { key: "b", ctrlKey: true, shiftKey: true }, "Ctrl+Shift+B"],
  ["Command in place of Ctrl", { key: "B", metaKey: true, shiftKey: true }, "Ctrl+Shift+B"],
];

for (const [name, init, item] of shortcuts) {
  test(`${name} clicks its menu item in place of the browser's action`, () => assert.deepEqual([press(init), clicked], [true, [item]]));
}

test("a key with an extra modifier is left to the browser", () => {
  assert.deepEqual([press({ key: "F5", ctrlKey: true }), press({ key: "F5", altKey: true }), clicked], [false, false, []]);
});

test("F5 is left to the browser while the page is offline", () => {
  page.isOffline = true;

  assert.deepEqual([press({ key: "F5" }), clicked], [false, []]);
});

test("shortcuts do nothing behind a modal dialog", () => {
  page.elements["dialog:modal"] = [{}];

  assert.deepEqual([press({ key: "F5" }), clicked], [false, []]);
});

test("an event with no key, as autofill sends, is ignored", () => assert.deepEqual([press({}), clicked], [false, []]));

test("the space bar is kept from scrolling only on a device that takes keys", () => {
  assert.deepEqual([press({ key: " " }, new Element("[data-takes-keys]")), press({ key: " " })], [true, false]);
});
