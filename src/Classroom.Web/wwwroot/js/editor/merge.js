// Compares and merges texts line by line.
import { diffIndices } from "../../lib/node-diff3/diff3.mjs";
import { difference } from "./splice.js";

/** @typedef {{ from: number, to: number, lines: string[] }} Hunk Replaces the lines from `from` up to, but not including, `to`. */

/** The comparison takes up to (pairs of equal lines) x (lines) steps. This many take a fraction of a second. */
const MostSteps = 2e8;

/**
 * @param {string[]} before
 * @param {string[]} after
 */
function isQuickToCompare(before, after) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const line of after) counts.set(line, (counts.get(line) ?? 0) + 1);
  const pairs = before.reduce((sum, line) => sum + (counts.get(line) ?? 0), 0);
  return pairs * after.length <= MostSteps;
}

/**
 * The changes that turn one list of lines into another, in order. Changes too costly to tell apart are one hunk.
 * @param {string[]} before
 * @param {string[]} after
 * @returns {Hunk[]}
 */
function hunks(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [old, lines] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  if (!isQuickToCompare(old, lines)) return [{ from: head, to: head + old.length, lines }];
  return diffIndices(old, lines).map(({ buffer1: [start, length], buffer2Content }) => ({
    from: head + start,
    to: head + start + length,
    lines: buffer2Content,
  }));
}

/**
 * @param {Hunk} a
 * @param {Hunk} b
 */
const isSamePlace = (a, b) => a.from === b.from && a.to === b.to;

/**
 * A three-way merge. Returns null when both people changed one line, or inserted at one place, in different ways.
 * The library's own merge is not used, because it also refuses changes to neighbouring lines.
 * @param {string} base
 * @param {string} mine
 * @param {string} theirs
 */
export function merge(base, mine, theirs) {
  const lines = base.split("\n");
  const changes = [mine, theirs].flatMap((text) => hunks(lines, text.split("\n"))).sort((a, b) => a.from - b.from || a.to - b.to);
  const parts = [];
  let done = 0;
  for (const [index, change] of changes.entries()) {
    const previous = changes[index - 1];
    if (previous && isSamePlace(previous, change)) {
      if (JSON.stringify(previous.lines) === JSON.stringify(change.lines)) continue;
      return null;
    }
    if (change.from < done) return null;
    parts.push(lines.slice(done, change.from), change.lines);
    done = change.to;
  }
  return [...parts, lines.slice(done)].flat().join("\n");
}

/**
 * The separate replacements that turn a text into another, in order. Their positions all refer to `before`.
 * @param {string} before
 * @param {string} after
 */
export function differences(before, after) {
  const [old, lines] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  let [position, done] = [0, 0];
  return hunks(old, lines).map(({ from, to, lines: inserted }) => {
    for (; done < from; done++) position += old[done].length;
    const splice = difference(old.slice(from, to).join(""), inserted.join(""));
    return { ...splice, start: position + splice.start };
  });
}
