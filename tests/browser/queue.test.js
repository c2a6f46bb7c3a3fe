import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { lineSender } from "../../src/Classroom.Web/wwwroot/js/workbench/prompt.js";
import { EffectQueue, latest, sum } from "../../src/Classroom.Web/wwwroot/js/workbench/queue.js";
import { openPage, settle } from "./page.js";

/** @type {unknown[]} What the server has been sent. */
let sent;

/** @type {((answer: boolean) => void)[]} */
let unanswered;

/** @type {EffectQueue} */
let queue;

/** @param {unknown} message */
function send(message) {
  sent.push(message);
  return new Promise((resolve) => unanswered.push(resolve));
}

async function answerAll(answer = true) {
  while (unanswered.length > 0) {
    unanswered.shift()?.(answer);
    await settle();
  }
}

beforeEach(() => {
  openPage();
  sent = [];
  unanswered = [];
  queue = new EffectQueue();
});

test("effects do not wait for each other's answers", () => {
  for (const value of ["11", "22"]) void queue.send(() => send(value));

  assert.deepEqual(sent, ["11", "22"]);
});

test("an effect waits until the move before it is answered", async () => {
  queue.mover(send, sum)(1);
  const result = queue.send(() => send("22"));
  assert.deepEqual([sent, queue.isBehind], [[1], true]);

  await answerAll();

  assert.deepEqual([sent, queue.isBehind, await result], [[1, "22"], false, true]);
});

test("waiting moves are combined, but never across an effect", async () => {
  const scroll = queue.mover(send, sum);

  for (const key of [1, 1, 1, "33", 1, 1, 1]) {
    if (typeof key === "number") scroll(key);
    else void queue.send(() => send(key));
  }
  await answerAll();

  assert.deepEqual(sent, [1, 2, "33", 3]);
});

test("of many seeks, only the first and the last are sent", async () => {
  const seek = queue.mover(send, latest);

  for (let step = 63; step >= 44; step--) seek(step);
  await answerAll();

  assert.deepEqual(sent, [63, 44]);
});

test("an effect that throws does not stop those behind it", async () => {
  await assert.rejects(queue.send(() => assert.fail()));

  assert.equal(await queue.send(() => "next"), "next");
});

test("a line typed ahead is sent when the program has read the one before", async () => {
  const type = lineSender(send, () => assert.fail());
  for (const line of ["30", "", "7"]) void type(line);
  assert.deepEqual(sent, ["30"]);

  await answerAll();

  assert.deepEqual(sent, ["30", "", "7"]);
});

test("a refused line is given back with those behind it", async () => {
  /** @type {string[][]} */
  const givenBack = [];
  const type = lineSender(send, (lines) => givenBack.push(lines));
  for (const line of ["30", "7"]) void type(line);

  await answerAll(false);

  assert.deepEqual([sent, givenBack], [["30"], [["30", "7"]]]);
});
