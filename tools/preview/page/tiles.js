// Tiles are canvases that are painted over, so the old picture stays until the new one has come. They are asked for
// a few at a time from the middle outwards, and a request is dropped when its tile leaves the view.
import {messageOf, request} from "./server.js";

/**
 * @typedef {import("./server.js").Query} Query
 * @typedef {{layer: Tiles, at: L.Coords, canvas: HTMLCanvasElement, shown: (() => void) | null,
 *            loading: AbortController | null, isBackdrop: boolean}} Tile
 */

/** Longitude is x and latitude z, in blocks, with z downwards. Zoom 0 is a pixel a block. */
export const inBlocks = {
  crs: {...L.CRS.Simple, transformation: new L.Transformation(1, 0, 1, 0)},
  attributionControl: false,
};
export const farthest = 2 ** 27;

// Of a browser's six connections, that leaves one for the status and one for the cursor.
const mostRequests = 4;

export class TileQueue {
  /**
   * @param {(left: number) => void} progressed
   * @param {(message: string) => void} failed
   */
  constructor(progressed, failed) {
    this.progressed = progressed;
    this.failed = failed;
    /** @type {Set<Tile>} */
    this.waiting = new Set();
    /** @type {Set<Tile>} */
    this.running = new Set();
  }

  /** @param {Tile} tile */
  add(tile) {
    this.drop(tile);
    this.waiting.add(tile);
  }

  /** @param {Tile} tile */
  drop(tile) {
    if (tile.loading !== null) tile.loading.abort();
    tile.loading = null;
    this.waiting.delete(tile);
    this.running.delete(tile);
    queueMicrotask(() => this.advance()); // by then, all tiles of a new view are known
  }

  advance() {
    while (this.running.size < mostRequests && this.waiting.size > 0) {
      const next = [...this.waiting].reduce((a, b) => (b.layer.remoteness(b.at) < a.layer.remoteness(a.at) ? b : a));
      this.waiting.delete(next);
      this.running.add(next);
      this.load(next);
    }
    this.progressed(this.waiting.size + this.running.size);
  }

  /** @param {Tile} tile */
  async load(tile) {
    tile.loading = new AbortController();
    const {signal} = tile.loading;
    try {
      const response = await request(tile.layer.path, tile.layer.queryOf(tile.at), signal);
      const picture = await createImageBitmap(await response.blob());
      if (!signal.aborted) paint(tile, picture);
      picture.close();
    } catch (error) {
      if (!signal.aborted) this.failed(messageOf(error));
    }
    if (!signal.aborted) this.drop(tile);
  }
}

/**
 * @param {Tile} tile
 * @param {ImageBitmap} picture
 */
function paint(tile, picture) {
  const context = tile.canvas.getContext("2d");
  if (context !== null) context.drawImage(picture, 0, 0);
  if (tile.shown !== null) tile.shown();
  tile.shown = null;
}

export class Tiles extends L.GridLayer {
  /**
   * @param {L.Map} map
   * @param {TileQueue} queue
   * @param {string} path
   * @param {(at: L.Coords) => Query} queryOf
   * @param {object} options Leaflet's, for a GridLayer
   */
  constructor(map, queue, path, queryOf, options) {
    super({maxNativeZoom: 0, updateWhenZooming: false, keepBuffer: 1, ...options});
    this.map = map;
    this.queue = queue;
    this.path = path;
    this.queryOf = queryOf;
    /** @type {Map<HTMLElement, Tile>} */
    this.tiles = new Map();
    this.on("tileunload", event => this.forget(event.tile));
    map.on("zoomend", () => this.followZoom());
  }

  /**
   * @param {L.Coords} at
   * @param {(error: null, canvas: HTMLElement) => void} done
   * @returns {HTMLElement}
   */
  createTile(at, done) {
    const canvas = document.createElement("canvas");
    canvas.width = this.getTileSize().x;
    canvas.height = this.getTileSize().y;
    const tile = {layer: this, at, canvas, shown: () => done(null, canvas), loading: null, isBackdrop: false};
    this.tiles.set(canvas, tile);
    this.queue.add(tile);
    return canvas;
  }

  /** Paints the tiles of this zoom again. */
  refresh() {
    for (const tile of this.tiles.values()) {
      if (tile.at.z === this.tileZoom()) this.queue.add(tile);
    }
  }

  /**
   * @param {L.Coords} at
   * @returns {number} pixels from the middle of the view
   */
  remoteness(at) {
    const middle = this.map.project(this.map.getCenter(), at.z);
    const size = this.getTileSize();
    return Math.hypot((at.x + 0.5) * size.x - middle.x, (at.y + 0.5) * size.y - middle.y);
  }

  /** @returns {number} */
  tileZoom() {
    return Math.min(this.map.getZoom(), 0);
  }

  /** @param {HTMLElement} canvas */
  forget(canvas) {
    const tile = this.tiles.get(canvas);
    if (tile !== undefined) this.queue.drop(tile);
    this.tiles.delete(canvas);
  }

  // Leaflet keeps the tiles of the last zoom as a backdrop, and takes them up again on the way back. They may be
  // unfinished or out of date by then.
  followZoom() {
    for (const tile of this.tiles.values()) {
      const isBackdrop = tile.at.z !== this.tileZoom();
      if (isBackdrop) this.queue.drop(tile);
      else if (tile.isBackdrop) this.queue.add(tile);
      tile.isBackdrop = isBackdrop;
    }
  }
}
