import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { heartbeat } from "../../src/Classroom.Web/wwwroot/js/shell/heartbeat.js";
import { settle } from "./page.js";

const tab = Object.assign(new EventTarget(), { hidden: false });
const hub = {
  state: "",
  serverTimeoutInMilliseconds: 0,
  start: async () => {},
  render: () => {},
  on: (/** @type {string} */ _, /** @type {() => void} */ handler) => (hub.render = handler),
};
let pings = 0;

/** @param {number} seconds */
async function wait(seconds, eachSecond = () => {}) {
  for (let second = 0; second < seconds; second++) {
    mock.timers.tick(1000);
    eachSecond();
    await settle();
  }
}

beforeEach(async () => {
  mock.timers.enable({ apis: ["setTimeout"] });
  Object.assign(globalThis, { document: Object.assign(tab, { hidden: false }) });
  Object.assign(hub, { state: "Connected", serverTimeoutInMilliseconds: 30_000 });
  heartbeat(hub, async () => pings++)();
  await settle();
  pings = 0;
});

afterEach(() => {
  hub.state = "Disconnected";
  tab.dispatchEvent(new Event("visibilitychange"));
  mock.timers.reset();
});

test("a quiet page asks for replies, and gives up after less than 8 s without one", async () => {
  await wait(6);

  assert.equal(pings, 2);
  assert.ok(hub.serverTimeoutInMilliseconds < 8000);
});

test("a page that is being rendered sends no pings", async () => {
  await wait(10, hub.render);

  assert.equal(pings, 0);
});

test("a hidden page goes back to the usual limit, and stops asking", async () => {
  tab.hidden = true;
  tab.dispatchEvent(new Event("visibilitychange"));
  await settle();

  await wait(10);

  assert.deepEqual([pings, hub.serverTimeoutInMilliseconds], [1, 30_000]);
});
