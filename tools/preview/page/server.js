// Requests to wgc. tools/preview/replies.h describes the answers.

/**
 * @typedef {Record<string, string | number>} Query
 * @typedef {{count: number, texts: string[]}} Messages
 * @typedef {{serial: number, revision: number, building: boolean, milliseconds: number, seed: string,
 *            errors: Messages, warnings: Messages}} Status
 * @typedef {{name: string, colour: string}} Swatch
 * @typedef {{name: string, x: number, z: number}} Place
 * @typedef {{name: string, biomes: Swatch[], zones: Swatch[], fields: string[], places: Place[],
 *            widestTerrainStep: number}} World
 */

/**
 * @param {string} path
 * @param {Query} query
 * @returns {string}
 */
export function urlOf(path, query) {
  return `${path}?${new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]))}`;
}

/**
 * Fails with the server's own words if it refuses.
 * @param {string} path
 * @param {Query} query
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function request(path, query, signal) {
  const response = await fetch(urlOf(path, query), {signal});
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/**
 * @template Answer
 * @param {string} path
 * @param {Query} query
 * @returns {Promise<Answer>}
 */
export async function ask(path, query) {
  return (await request(path, query)).json();
}

/**
 * @param {unknown} error
 * @returns {string}
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Reports each change of the status for ever, and null while wgc cannot be reached.
 * @param {(status: Status | null) => void} changed
 * @returns {Promise<void>}
 */
export async function followStatus(changed) {
  for (let serial = 0; ;) {
    // A browser has six connections for all tabs, so one that is not seen does not keep a request waiting.
    /** @type {Status | null} */
    const status = await ask("/status", {after: document.hidden ? 0 : serial}).catch(() => null);
    if (status === null || status.serial !== serial) changed(status);
    serial = status === null ? 0 : status.serial;
    if (status === null || document.hidden) await new Promise(resolve => setTimeout(resolve, 500));
  }
}
