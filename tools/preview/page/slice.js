// The vertical slice under the map, and the line on the map that shows where it is cut.
import {control, part} from "./dom.js";
import {farthest, inBlocks, Tiles} from "./tiles.js";

/**
 * @typedef {import("./server.js").Query} Query
 * @typedef {{x: number, z: number}} Column
 */

const worldHeight = 320;

export class Slice {
  /**
   * @param {L.Map} map
   * @param {import("./tiles.js").TileQueue} queue
   * @param {() => Query} shown what the map shows
   * @param {(cell: Query) => void} pointed
   */
  constructor(map, queue, shown, pointed) {
    this.map = map;
    this.chooser = control("axis", HTMLSelectElement);
    /** @type {Column} */
    this.through = {x: 0, z: 0};
    this.line = L.polyline([], {color: "#fff", weight: 1.5, dashArray: "6 5", interactive: false}).addTo(map);
    this.dot = L.circleMarker([0, 0], {radius: 4, color: "#000", weight: 1.5, fillColor: "#fff", fillOpacity: 1});

    const bounds = [[0, -farthest], [worldHeight, farthest]];
    this.view = L.map("slice", {...inBlocks, minZoom: 0, maxZoom: 4, maxBounds: bounds});
    this.view.setView([worldHeight / 2, 0], 0);
    /** @type {(at: L.Coords) => Query} */
    const queryOf = at => ({...shown(), axis: this.chooser.value, ...this.columnAt(at.x * 256)});
    this.tiles = new Tiles(this.view, queue, "/slice", queryOf, {tileSize: L.point(256, worldHeight), bounds});

    this.view.on("mousemove", ({latlng}) => {
      const column = this.columnAt(Math.floor(latlng.lng));
      const y = worldHeight - 1 - Math.floor(latlng.lat);
      this.dot.setLatLng([column.z + 0.5, column.x + 0.5]).addTo(map);
      if (y >= 0 && y < worldHeight) pointed({...column, y});
    });
    this.view.on("mouseout", () => this.dot.remove());
  }

  /**
   * @param {number} along
   * @returns {Column}
   */
  columnAt(along) {
    return this.chooser.value === "z" ? {x: this.through.x, z: along} : {x: along, z: this.through.z};
  }

  /**
   * @param {string} axis "x", "z", or "" for no slice
   * @param {Column} through
   */
  cut(axis, through) {
    this.chooser.value = axis;
    this.through = through;
    this.tiles.remove();
    part("slice").hidden = axis === "";
    this.map.invalidateSize();
    const ends = axis === "" ? [] : [this.columnAt(-farthest), this.columnAt(farthest)];
    this.line.setLatLngs(ends.map(({x, z}) => [z + 0.5, x + 0.5]));
    if (axis === "") return;
    this.view.invalidateSize();
    this.view.setView([this.view.getCenter().lat, axis === "x" ? through.x : through.z], this.view.getZoom(),
                      {animate: false});
    this.tiles.addTo(this.view);
  }
}
