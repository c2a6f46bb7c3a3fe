// The console's input box. As in a terminal, answers can be typed before the program asks for them.
import { effects } from "./queue.js";
import { call } from "./server.js";

/** A step makes no call to learn that it has ended. It is taken to have ended when the count changes, or after this long. */
const LongestStepMilliseconds = 1000;

const Modifiers = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock", "Dead"];

/** @type {{ input: HTMLInputElement, panel: import("./server.js").Panel } | null} */
let prompt = null;

/** @type {(() => boolean) | null} Whether the machine that this page last started may still ask for input. */
let mayAsk = null;

const stepCount = () => document.querySelector(".wb-step b")?.textContent;
const hasEnded = () => document.querySelector(".wb-explanation :is([data-state=Halted], [data-state=Faulted])") !== null;

/**
 * Makes a function that sends lines one at a time, because the server keeps each until the program reads it.
 * When one is refused, it and those behind it are given back.
 * @param {(line: string) => Promise<unknown>} send
 * @param {(lines: string[]) => void} giveBack
 */
export function lineSender(send, giveBack) {
  /** @type {string[]} */
  const lines = [];
  return async (/** @type {string} */ line) => {
    if (lines.push(line) > 1) return;
    while (lines.length > 0) {
      if (await send(lines[0])) lines.shift();
      else giveBack(lines.splice(0));
    }
  };
}

/**
 * The console's box, which also takes what is typed ahead.
 * @param {HTMLFormElement | null} form
 * @param {import("./server.js").Panel} panel
 */
export function attachPrompt(form, panel) {
  const input = form?.querySelector("input");
  prompt = input ? { input, panel } : null;
  attachLineBox(form, panel);
}

/**
 * Any box that sends its line on Enter and is emptied at once, such as the chat's.
 * @param {HTMLFormElement | null} form
 * @param {import("./server.js").Panel} panel
 */
export function attachLineBox(form, panel) {
  const input = form?.querySelector("input");
  if (!form || !input) return;
  const send = lineSender(
    (line) => effects.send(() => call(panel, "Type", line)),
    (lines) => (input.value = [...lines, input.value].filter(Boolean).join(" ")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void send(input.value);
    input.value = "";
  });
}

/**
 * Call this after starting the machine. Until it stops, typing goes to the console.
 * @param {boolean} isOneStep
 */
export function expectAnswer(isOneStep) {
  if (!prompt?.input.isConnected) return;
  if (isOneStep) {
    const [count, since] = [stepCount(), performance.now()];
    mayAsk = () => stepCount() === count && performance.now() - since < LongestStepMilliseconds;
  } else {
    const { panel } = prompt;
    let isRunning = true;
    const hadEnded = hasEnded();
    mayAsk = () => isRunning && (hadEnded || !hasEnded());
    void effects.send(() => call(panel, "WaitForStop")).then(() => (isRunning = false));
  }
}

/** @param {KeyboardEvent} event */
function redirectTyping(event) {
  const { key = "", target } = event;
  const input = prompt?.input;
  if (!mayAsk || !input || Modifiers.includes(key) || /^F\d/.test(key)) return;

  // Windows reports AltGr as Ctrl with Alt. Space presses a focused button, and any other field keeps its own typing.
  const isText = key.length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
  const isOwn = target instanceof Element && target.matches("input:not([type=range]), [data-takes-keys], dialog *");
  const isFirstSpace = key === " " && input.value === "";
  if (!mayAsk() || input.disabled || isOwn || isFirstSpace || !(isText || (key === "Enter" && input.value !== ""))) {
    mayAsk = null;
    return;
  }

  // The key is applied here, because the box cannot take the focus while its panel is closed.
  event.preventDefault();
  event.stopImmediatePropagation();
  input.focus();
  if (isText) input.value += key;
  else input.form?.requestSubmit();
}

export function listenForAnswers() {
  addEventListener("keydown", redirectTyping, { capture: true });
  addEventListener("pointerdown", () => (mayAsk = null), { capture: true });
}

/** @param {HTMLFormElement | null} form */
export const focusPrompt = (form) => form?.querySelector("input")?.focus();
