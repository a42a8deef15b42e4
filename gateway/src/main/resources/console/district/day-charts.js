// What stands beside the map: the district's day, or that of the building that is chosen.
import { COLOURS } from "../chart/palette.js";
import { timeChart } from "../chart/time-chart.js";
import { h } from "../ui/dom.js";
import { power, quantity } from "../ui/format.js";

/** @import { Day } from "./types.js" */

const HEIGHT = 170;

/** @param {Day} day */
export function districtCharts({ series: { time, withWasteHeatKw }, blocks }) {
  const risesK = time.map((_, t) => blocks.map((block) => block.canopyRiseK[t]));
  const [low, high] = [Math.min, Math.max].map((pick) => risesK.map((rises) => pick(...rises)));
  return [
    timeChart({
      title: "District's power",
      height: HEIGHT,
      unit: "kW",
      time,
      series: [{ name: "Air conditioning", values: withWasteHeatKw }],
    }),
    timeChart({
      title: "Street heating",
      height: HEIGHT,
      unit: "K",
      time,
      atEnd: true,
      series: [{ name: "Most heated block", values: high, colour: COLOURS.vermilion }],
      bands: [{ name: "All blocks", low, high, colour: COLOURS.vermilion }],
    }),
  ];
}

/**
 * @param {Day} day
 * @param {number} building
 */
export function buildingCharts({ series: { time, outdoorC }, powerKw, indoorC }, building) {
  const own = (/** @type {Float32Array[]} */ frames) => frames.map((values) => values[building]);
  return [
    timeChart({
      title: "Building's power",
      height: HEIGHT,
      unit: "kW",
      time,
      series: [{ name: "Air conditioning", values: own(powerKw) }],
    }),
    timeChart({
      title: "Temperature",
      height: HEIGHT,
      unit: "°C",
      time,
      atEnd: true,
      series: [
        { name: "Indoors", values: own(indoorC) },
        { name: "Outdoors", values: outdoorC, colour: COLOURS.vermilion, shape: "dashed" },
      ],
    }),
  ];
}

/** @param {import("../map/footprints.js").Building} building */
export function describe(building) {
  const size = `${quantity(building.height_m, "m", 0)} high, ${quantity(building.floor_area_m2, "m²", 0)} of floor`;
  const aggregator = building.aggregator === building.block_id ? "" : `, with ${building.aggregator}`;
  return [
    h("strong", {}, building.building_id),
    ` in ${building.block_id}${aggregator}. ${size}, rated ${power(building.rated_kw)}.`,
  ];
}
