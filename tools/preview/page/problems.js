// Errors over the map, and warnings behind a button.
import {counted, part} from "./dom.js";

/** @typedef {import("./server.js").Messages} Messages */

/**
 * @param {Messages} messages
 * @returns {string}
 */
function listing({count, texts}) {
  return texts.join("\n") + (count > texts.length ? `\nand ${count - texts.length} more, which wgc check lists` : "");
}

/**
 * @param {string} title empty if all is well
 * @param {string} text
 */
function showError(title, text) {
  part("errors").hidden = title === "";
  part("errors-title").textContent = title;
  part("errors-text").textContent = text;
}

/**
 * @param {import("./server.js").Status | null} status
 * @param {string} refusal why the chosen seed or layer cannot be drawn, if so
 */
export function showProblems(status, refusal) {
  if (status === null) {
    showError("No connection", "wgc preview has stopped. This page goes on when it is started again.");
    return;
  }
  const {errors, warnings} = status;
  if (errors.count > 0) {
    const remark = status.revision > 0 ? ". The map shows the last version that worked" : "";
    showError(counted(errors.count, "error") + remark, listing(errors));
  } else {
    showError(refusal === "" ? "" : "This cannot be drawn", refusal);
  }
  part("warnings").hidden = warnings.count === 0;
  part("warnings").textContent = counted(warnings.count, "warning");
  part("warnings-text").textContent = listing(warnings);
  if (warnings.count === 0) part("warnings-text").hidden = true;
}

part("warnings").addEventListener("click", () => part("warnings-text").toggleAttribute("hidden"));
