// The page: what the user has chosen, and keeping the map in step with that and with the files.
import {control, counted, part, textElement} from "./dom.js";
import {hasRange, offerLayers, showLegend} from "./legend.js";
import {showProblems} from "./problems.js";
import {showCell} from "./readout.js";
import {ask, followStatus, messageOf, request, urlOf} from "./server.js";
import {Slice} from "./slice.js";
import {farthest, inBlocks, TileQueue, Tiles} from "./tiles.js";

/**
 * @typedef {import("./server.js").Query} Query
 * @typedef {import("./server.js").Status} Status
 * @typedef {import("./server.js").World} World
 * @typedef {{low: number, high: number}} Span
 */

const widestZoom = -8;
const seedBox = control("seed", HTMLInputElement);
const layerMenu = control("layer", HTMLSelectElement);
const axisMenu = control("axis", HTMLSelectElement);
const lowBox = control("low", HTMLInputElement);
const highBox = control("high", HTMLInputElement);
const levelSlider = control("y", HTMLInputElement);
const goBox = control("go", HTMLInputElement);
const address = new URLSearchParams(location.hash.slice(1));

/** @type {Status | null} */
let status = null;
/** @type {{world: World, query: Query, revision: number} | null} */
let shown = null;
/** @type {Query | null} */
let pointedAt = null;
/** @type {Map<string, Span>} */
const ranges = new Map([["height", {low: 0, high: 320}]]);
let refusal = "";
let updatesBegun = 0;
let isUpdating = false;
let tilesLeft = 0;

const bounds = [[-farthest, -farthest], [farthest, farthest]];
const map = L.map("map", {...inBlocks, minZoom: widestZoom, maxZoom: 5, maxBounds: bounds});
map.setView([remembered("z"), remembered("x")], Math.round(remembered("zoom")));
const places = L.layerGroup().addTo(map);
const queue = new TileQueue(left => {
  tilesLeft = left;
  showActivity();
}, tileFailed);
const tiles = new Tiles(map, queue, "/tile", tileQuery, {minZoom: widestZoom, bounds});
const slice = new Slice(map, queue, shownQuery, pointAt);

/**
 * @param {string} key
 * @returns {number} from the page's address, which keeps the view over a reload
 */
function remembered(key) {
  return Math.max(-farthest, Math.min(Number(address.get(key)) || 0, farthest));
}

function remember() {
  if (shown === null) return;
  const {lat, lng} = map.getCenter();
  const kept = {layer: shown.query.layer, x: Math.round(lng), z: Math.round(lat), zoom: map.getZoom()};
  for (const [key, value] of Object.entries(kept)) address.set(key, String(value));
  // The seed of the command line is left out, so that a new one there takes effect.
  if (status !== null && shown.query.seed === status.seed) address.delete("seed");
  else address.set("seed", String(shown.query.seed));
  history.replaceState(null, "", `#${address}`);
}

/** @returns {Query} */
function shownQuery() {
  return shown === null ? {} : shown.query;
}

/**
 * @param {L.Coords} at
 * @returns {Query}
 */
function tileQuery(at) {
  const step = 2 ** -at.z;
  return {...shownQuery(), step, x: at.x * 256 * step, z: at.y * 256 * step};
}

/** @param {Query | null} cell */
function pointAt(cell) {
  pointedAt = cell;
  if (shown !== null && cell !== null) showCell({...shown.query, ...cell});
}

/**
 * @param {L.LatLng} where
 * @returns {{x: number, z: number}}
 */
function columnOf({lat, lng}) {
  return {x: Math.floor(lng), z: Math.floor(lat)};
}

function showActivity() {
  const isBusy = isUpdating || tilesLeft > 0;
  part("map").setAttribute("aria-busy", String(isBusy));
  if (!isBusy && shown !== null) part("map").dataset.revision = String(shown.revision);
  let text = "";
  if (status !== null && status.building) text = "Compiling";
  else if (isBusy) text = tilesLeft > 0 ? `${counted(tilesLeft, "tile")} left` : "Opening";
  else if (status !== null && status.errors.count === 0) text = `Compiled in ${status.milliseconds} ms`;
  part("activity").textContent = text;
}

/**
 * wgc also gives up the tiles of a revision when the next has come, and then they are asked for again anyway.
 * @param {string} message
 */
function tileFailed(message) {
  if (isUpdating || status === null || status.building) return;
  refusal = `A tile is missing: ${message}`;
  showProblems(status, refusal);
}

function showKey() {
  if (shown === null) return;
  const layer = String(shown.query.layer);
  const isFar = ["surface", "height"].includes(layer) && 2 ** -map.getZoom() > shown.world.widestTerrainStep;
  showLegend(shown.world, layer, isFar);
}

/** @param {World} world */
function showWorld(world) {
  document.title = `${world.name} - wgc preview`;
  part("name").textContent = world.name;
  axisMenu.disabled = world.biomes.length === 0;
  places.clearLayers();
  for (const {name, x, z} of world.places) {
    L.circleMarker([z + 0.5, x + 0.5], {radius: 6, color: "#fff", weight: 2, fillColor: "#000", fillOpacity: 0.5})
      .bindTooltip(textElement("span", name)).addTo(places);
  }
}

/** @param {Query} query */
function showRange(query) {
  if (!("low" in query)) return;
  lowBox.value = String(query.low);
  highBox.value = String(query.high);
  const {seed, layer, low, high} = query;
  control("ramp", HTMLImageElement).src = urlOf("/ramp", {seed, layer, low, high});
}

/**
 * @param {Query} query
 * @returns {Promise<Span>} that of the values in view, in round numbers
 */
async function fittingRange(query) {
  const {x: width, y: height} = map.getSize();
  const step = Math.min(Math.ceil(Math.max(width, height) / 2 ** map.getZoom() / 256), 2 ** -widestZoom);
  const corner = (/** @type {number} */ middle) => Math.round((middle - 128 * step) / 32) * 32;
  const {lat, lng} = map.getCenter();
  /** @type {Span} */
  const {low, high} = await ask("/range", {...query, step, x: corner(lng), z: corner(lat)});
  const unit = 10 ** Math.floor(Math.log10(high - low) - 1);
  const tidy = (/** @type {number} */ units) => Number((units * unit).toPrecision(15));
  return {low: tidy(Math.floor(low / unit)), high: tidy(Math.ceil(high / unit))};
}

/**
 * Asks for all that may be refused before the picture is touched.
 * @param {() => boolean} isLatest
 * @returns {Promise<{world: World, query: Query} | null>} null if the user has chosen again meanwhile
 */
async function prepare(isLatest) {
  const seed = seedBox.value.trim();
  /** @type {World} */
  const world = await ask("/world", {seed});
  if (!isLatest()) return null;
  const layer = offerLayers(world, layerMenu.value || address.get("layer") || "");
  const query = {seed, layer, level: levelSlider.value};
  if (!ranges.has(layer) && hasRange(world, layer)) ranges.set(layer, await fittingRange(query));
  const whole = {...query, ...ranges.get(layer)};
  if (ranges.has(layer)) await request("/ramp", whole);
  return isLatest() ? {world, query: whole} : null;
}

async function update() {
  if (status === null || status.revision === 0) return;
  const {revision} = status;
  const turn = ++updatesBegun;
  const isLatest = () => turn === updatesBegun;
  isUpdating = true;
  showActivity();
  try {
    const prepared = await prepare(isLatest);
    if (prepared === null) return;
    shown = {...prepared, revision};
    refusal = "";
    showWorld(shown.world);
    showRange(shown.query);
    showKey();
    tiles.addTo(map).refresh();
    slice.tiles.refresh();
    pointAt(pointedAt);
    remember();
  } catch (error) {
    if (!isLatest()) return;
    refusal = messageOf(error);
  }
  isUpdating = false;
  showProblems(status, refusal);
  queue.advance();
}

/** @param {Status | null} next */
function statusChanged(next) {
  const previous = status;
  status = next;
  if (next !== null && (seedBox.value === "" || seedBox.value === seedBox.defaultValue)) {
    seedBox.defaultValue = next.seed;
    seedBox.value = (shown === null && address.get("seed")) || next.seed;
  }
  showProblems(status, refusal);
  showActivity();
  if (next !== null && (previous === null || previous.revision !== next.revision)) update();
}

function goToColumn() {
  const numbers = (goBox.value.match(/-?\d+(\.\d+)?/g) || []).map(Number);
  const isColumn = [2, 3].includes(numbers.length) && numbers.every(number => Math.abs(number) <= farthest);
  goBox.setCustomValidity(isColumn || goBox.value === "" ? "" : `Write x, z or x, y, z, each within ${farthest}`);
  if (goBox.reportValidity() && isColumn) map.setView([numbers[numbers.length - 1], numbers[0]], map.getZoom());
}

function takeRange() {
  ranges.set(layerMenu.value, {low: lowBox.valueAsNumber, high: highBox.valueAsNumber});
  update();
}

async function fitRange() {
  const query = {seed: shownQuery().seed, layer: shownQuery().layer, level: levelSlider.value};
  await fittingRange(query).then(range => ranges.set(String(query.layer), range), () => null); // update() tells why
  update();
}

map.on("mousemove", ({latlng}) => pointAt(columnOf(latlng)));
map.on("click", ({latlng}) => {
  if (axisMenu.value !== "") slice.cut(axisMenu.value, columnOf(latlng));
});
map.on("zoomend", showKey);
map.on("moveend", remember);
axisMenu.addEventListener("change", () => slice.cut(axisMenu.value, columnOf(map.getCenter())));
for (const changed of [seedBox, layerMenu, levelSlider]) changed.addEventListener("change", update);
for (const changed of [lowBox, highBox]) changed.addEventListener("change", takeRange);
levelSlider.addEventListener("input", () => {
  part("y-text").textContent = levelSlider.value;
});
goBox.addEventListener("change", goToColumn);
part("fit").addEventListener("click", fitRange);
part("shuffle").addEventListener("click", () => {
  seedBox.value = String(Math.floor(Math.random() * 2 ** 31));
  update();
});
// The list of warnings takes room from the map without the window changing.
new ResizeObserver(() => map.invalidateSize()).observe(part("map"));
followStatus(statusChanged);
