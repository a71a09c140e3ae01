// The choice of layers, and the key to the one that is shown.
import {control, part, textElement} from "./dom.js";

/** @typedef {import("./server.js").World} World */

const terrainLayers = [["surface", "Surface"], ["biomes", "Biomes"], ["height", "Height"]];

/**
 * Whether the layer's colours stand for a range of numbers that the user chooses.
 * @param {World} world
 * @param {string} layer
 * @returns {boolean}
 */
export function hasRange(world, layer) {
  return layer.startsWith("field:") && !(world.zones.length > 0 && ["field:color", "field:zone"].includes(layer));
}

/**
 * Fills the menu, and keeps the wanted layer if the world has it.
 * @param {World} world
 * @param {string} wanted
 * @returns {string} the chosen layer
 */
export function offerLayers(world, wanted) {
  const hasTerrain = world.biomes.length > 0;
  const menu = control("layer", HTMLSelectElement);
  const fields = document.createElement("optgroup");
  fields.label = hasTerrain ? "Exported densities" : "Fields";
  fields.append(...world.fields.map(name => new Option(name, `field:${name}`)));
  menu.replaceChildren(...(hasTerrain ? terrainLayers.map(([value, text]) => new Option(text, value)) : []));
  if (world.fields.length > 0) menu.append(fields);
  menu.value = wanted;
  if (menu.value === "" && !hasTerrain) menu.value = "field:color";
  if (menu.value === "") menu.selectedIndex = 0;
  return menu.value;
}

/**
 * @param {import("./server.js").Swatch} swatch
 * @returns {HTMLElement}
 */
function swatchItem({name, colour}) {
  const square = document.createElement("span");
  square.style.background = colour;
  const item = textElement("li", name);
  item.prepend(square);
  return item;
}

/**
 * @param {World} world
 * @param {string} layer
 * @param {boolean} isFar whether biomes stand in for the layer at this zoom
 */
export function showLegend(world, layer, isFar) {
  const swatches = isFar || layer === "biomes" ? world.biomes : layer === "field:zone" ? world.zones : [];
  const isHeight = layer === "height" && !isFar;
  const hasScale = isHeight || hasRange(world, layer);
  part("legend").hidden = swatches.length === 0 && !hasScale;
  part("far").hidden = !isFar;
  part("swatches").replaceChildren(...swatches.map(swatchItem));
  part("scale").hidden = !hasScale;
  part("level").hidden = isHeight || world.biomes.length === 0;
}
