// What the map's colours can stand for.
import { legend } from "../chart/figure.js";
import { COLOURS } from "../chart/palette.js";
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";

/** @import { Building, Footprints } from "../map/footprints.js" */
/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {HTMLElement} legend
 * @property {(interval: number) => import("../map/painter.js").Colouring} colouring
 * @property {boolean} [atEnd] whether it shows the end of an interval, or the mean through it
 */

// Both ramps only get lighter, so they read the same in any colour vision. They leave out the dark ends of viridis and
// plasma, which would vanish against the ground.
const VIRIDIS = ["#414f96", "#2a788e", "#22a884", "#7ad151", "#fde725"];
const PLASMA = ["#6a35b0", "#b12a90", "#e16462", "#fca636", "#f0f921"];
const SHADES = 64;

/** @param {string} hex */
const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/**
 * @param {Footprints} footprints
 * @param {{id: string}[]} blocks
 * @returns {Layer}
 */
export function blockLayer(footprints, blocks) {
  const colours = Object.values(COLOURS).filter((colour) => colour !== COLOURS.grey);
  const blockOf = blockOfEach(footprints.buildings, blocks);
  const shadeOf = keptApart(middlesOf(footprints, blockOf, blocks.length), colours.length);
  const shades = new Uint8Array(blockOf.map((block) => shadeOf[block]));
  const colouring = { palette: colours.map(rgb), shades };
  const key =
    blocks.length <= colours.length
      ? legend(blocks.map(({ id }, i) => ({ name: id, colour: colours[shadeOf[i]], shape: "area" })))
      : h(
          "small",
          {},
          `${number(blocks.length)} blocks share ${colours.length} colours. Choose a building to see its block.`,
        );
  return { name: "Block", legend: key, colouring: () => colouring };
}

/**
 * @param {Footprints} footprints
 * @param {number[]} blockOf each building's block
 * @param {number} blockCount
 */
function middlesOf(footprints, blockOf, blockCount) {
  const sums = Array.from({ length: blockCount }, () => ({ x: 0, y: 0, count: 0 }));
  blockOf.forEach((block, building) => {
    const [x, y] = footprints.box(building);
    sums[block].x += x;
    sums[block].y += y;
    sums[block].count++;
  });
  return sums.map(({ x, y, count }) => ({ x: x / count, y: y / count }));
}

/**
 * Gives each place in turn the shade whose nearest use is furthest away, so that neighbours differ.
 * @param {{x: number, y: number}[]} places
 * @param {number} shadeCount
 */
function keptApart(places, shadeCount) {
  const shades = new Uint8Array(places.length);
  places.forEach(({ x, y }, place) => {
    const nearest = new Float64Array(shadeCount).fill(Infinity);
    for (let other = 0; other < place; other++) {
      nearest[shades[other]] = Math.min(
        nearest[shades[other]],
        (places[other].x - x) ** 2 + (places[other].y - y) ** 2,
      );
    }
    shades[place] = nearest.indexOf(Math.max(...nearest));
  });
  return shades;
}

/**
 * @param {Building[]} buildings
 * @param {import("./types.js").Day} day
 * @returns {Record<string, Layer>}
 */
export function dayLayers(buildings, day) {
  const blocks = blockOfEach(buildings, day.blocks);
  const riseK = day.series.time.map((_, t) => {
    const ofBlocks = day.blocks.map((block) => block.canopyRiseK[t]);
    return new Float32Array(blocks.map((block) => ofBlocks[block]));
  });
  const [coolestC, warmestC] = rangeOf(day.indoorC);
  return {
    // A tower takes a hundred times a house's power; by the square root, houses still differ.
    power: graded(
      { name: "Power", unit: "kW", low: 0, high: roundUp(rangeOf(day.powerKw)[1]), exponent: 2 },
      VIRIDIS,
      day.powerKw,
    ),
    indoor: graded(
      {
        name: "Indoor temperature",
        unit: "°C",
        low: Math.round(coolestC) - 1,
        high: Math.round(warmestC) + 1,
        atEnd: true,
      },
      PLASMA,
      day.indoorC,
    ),
    street: graded(
      { name: "Street heating", unit: "K", low: 0, high: roundUp(day.maxCanopyRiseK), atEnd: true },
      PLASMA,
      riseK,
    ),
  };
}

/**
 * One scale serves the whole day, so that a colour means the same at every hour.
 * @param {{name: string, unit: string, low: number, high: number, exponent?: 1 | 2, atEnd?: boolean}} scale
 * @param {string[]} ramp
 * @param {Float32Array[]} frames
 * @returns {Layer}
 */
function graded({ name, unit, low, high, exponent = 1, atEnd }, ramp, frames) {
  const palette = Array.from({ length: SHADES }, (_, shade) => {
    const along = (shade / (SHADES - 1)) * (ramp.length - 1);
    const [from, to] = [rgb(ramp[Math.floor(along)]), rgb(ramp[Math.ceil(along)])];
    return from.map((part, c) => Math.round(part + (along % 1) * (to[c] - part)));
  });
  const bar = h("div");
  bar.style.background = `linear-gradient(to right, ${ramp})`;
  const ticks = [0, 0.5, 1].map((share) => h("span", {}, `${number(low + (high - low) * share ** exponent)} ${unit}`));

  /** @param {number} interval */
  function colouring(interval) {
    const values = frames[interval];
    const shades = new Uint8Array(values.length);
    for (let i = 0; i < values.length; i++) {
      const share = Math.min(1, Math.max(0, (values[i] - low) / (high - low)));
      shades[i] = 0.5 + (SHADES - 1) * (exponent === 2 ? Math.sqrt(share) : share);
    }
    return { palette, shades };
  }

  return { name, atEnd, colouring, legend: h("div", { class: "ramp" }, bar, ticks) };
}

/**
 * @param {Building[]} buildings
 * @param {{id: string}[]} blocks
 */
function blockOfEach(buildings, blocks) {
  const places = new Map(blocks.map(({ id }, place) => [id, place]));
  return buildings.map((building) => Number(places.get(building.block_id)));
}

/** @param {Float32Array[]} frames */
function rangeOf(frames) {
  let [low, high] = [Infinity, -Infinity];
  for (const values of frames) {
    for (let i = 0; i < values.length; i++) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
  }
  return [low, high];
}

/** @param {number} value goes up to two significant figures, of which the second is even */
function roundUp(value) {
  const step = 2 * 10 ** (Math.floor(Math.log10(value)) - 1);
  return value > 0 ? step * Math.ceil(value / step) : 1;
}
