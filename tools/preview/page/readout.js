// What is under the cursor.
import {part, textElement} from "./dom.js";
import {ask} from "./server.js";

/** @typedef {import("./server.js").Query} Query */

/** @type {Query | null} */
let wanted = null;
let isAsking = false;

/**
 * One question is under way at a time, and of those that come up meanwhile only the last is asked.
 * @param {Query} query
 * @returns {Promise<void>}
 */
export async function showCell(query) {
  wanted = query;
  if (isAsking) return;
  isAsking = true;
  while (wanted !== null) {
    const asked = wanted;
    wanted = null;
    /** @type {[string, string][]} */
    const facts = await ask("/cell", asked).catch(() => []);
    const items = facts.flatMap(([name, value]) => [textElement("dt", name), textElement("dd", value)]);
    part("readout").replaceChildren(...items);
  }
  isAsking = false;
}
