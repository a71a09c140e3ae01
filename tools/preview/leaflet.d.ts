// The part of Leaflet 1.7 that the page uses. Debian has no package of its types.
declare namespace L {
  type Place = number[]; // latitude, longitude

  interface LatLng { lat: number; lng: number }
  interface Point { x: number; y: number }
  interface Coords extends Point { z: number }

  class Transformation { constructor(a: number, b: number, c: number, d: number); }
  const CRS: { Simple: object };

  interface Map {
    getCenter(): LatLng;
    getSize(): Point;
    getZoom(): number;
    invalidateSize(): this;
    project(place: LatLng, zoom: number): Point;
    setView(centre: Place, zoom: number, options?: { animate: boolean }): this;
    on(type: "click" | "mousemove" | "mouseout", listener: (event: { latlng: LatLng }) => void): this;
    on(type: "moveend" | "zoomend", listener: () => void): this;
  }

  class Layer {
    addTo(parent: Map | LayerGroup): this;
    remove(): this;
    bindTooltip(content: HTMLElement): this; // Leaflet also takes a string, but as HTML
  }
  interface LayerGroup extends Layer { clearLayers(): this }
  interface Polyline extends Layer { setLatLngs(places: Place[]): this }
  interface CircleMarker extends Layer { setLatLng(place: Place): this }

  class GridLayer extends Layer {
    constructor(options: object);
    getTileSize(): Point;
    on(type: "tileunload", listener: (event: { tile: HTMLElement }) => void): this;
  }

  function map(id: string, options: object): Map;
  function point(x: number, y: number): Point;
  function layerGroup(): LayerGroup;
  function polyline(places: Place[], options: object): Polyline;
  function circleMarker(place: Place, options: object): CircleMarker;
}
