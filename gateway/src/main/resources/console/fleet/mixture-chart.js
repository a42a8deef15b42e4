import { baseAxis, figure, STILL, tooltip, valueAxis } from "../chart/figure.js";
import { COLOURS, INK } from "../chart/palette.js";
import { number, percent } from "../ui/format.js";
import { card } from "../ui/layout.js";
import { table } from "../ui/table.js";

/** @import { Component, Mixture } from "./types.js" */

export const MIXTURE = "Mixture over the survey";

const POWER = "Power or rating (kW)";
const INDOORS = "Indoors (°C)";
const CAPACITY = "Capacity (kW)";

/** A Gaussian in two dimensions has 95% of its mass within this many standard deviations. */
const REACH = Math.sqrt(-2 * Math.log(0.05));
const CORNERS = 72;

/** Yellow is left out, since small dots of it vanish on white. The numbers tell apart what shares a colour. */
const DOT_COLOURS = Object.values(COLOURS).filter((colour) => colour !== COLOURS.yellow);

/**
 * @param {Mixture} mixture
 * @param {number} height
 */
export function mixtureChart({ components, sample }, height) {
  const units = [...sample.component.keys()];
  const keys = components.map((_, i) => ({
    name: `Component ${i + 1}`,
    colour: DOT_COLOURS[i % DOT_COLOURS.length],
    shape: /** @type {const} */ ("point"),
  }));
  /** @type {import("echarts").EChartsOption} */
  const option = {
    xAxis: { type: "value", scale: true, ...baseAxis(POWER, (kw) => number(kw)) },
    yAxis: { ...valueAxis(INDOORS), scale: true },
    tooltip: tooltip(
      (_, unit) => ({
        heading: `${number(sample.powerKw[unit])} kW at ${number(sample.indoorC[unit])} °C`,
        rows: [[keys[sample.component[unit]], `Can give ${number(sample.capacityKw[unit])} kW`]],
      }),
      "item",
    ),
    series: [
      {
        type: "scatter",
        symbolSize: 5,
        data: units.map((unit) => ({
          value: [sample.powerKw[unit], sample.indoorC[unit]],
          itemStyle: { color: keys[sample.component[unit]].colour, opacity: 0.55 },
        })),
      },
      ...components.flatMap((component, i) => outline(component, i + 1, keys[i].colour)),
    ],
  };
  /** @type {import("../ui/table.js").Column<number>[]} */
  const columns = [
    { title: "Component", cell: (unit) => sample.component[unit] + 1 },
    { title: POWER, cell: (unit) => number(sample.powerKw[unit]), numeric: true },
    { title: INDOORS, cell: (unit) => number(sample.indoorC[unit]), numeric: true },
    { title: CAPACITY, cell: (unit) => number(sample.capacityKw[unit]), numeric: true },
  ];
  const lead = `${number(units.length)} surveyed units. Each ellipse holds 95% of a component.`;
  return figure({ title: MIXTURE, lead, height }, keys, option, () => table(MIXTURE, columns, units));
}

/**
 * A component's ellipse, and its number at the mean.
 * @param {Component} component
 * @param {number} place
 * @param {string} colour
 * @returns {import("echarts").SeriesOption[]}
 */
function outline({ powerKw, powerSpreadKw, indoorC, indoorSpreadK, correlation }, place, colour) {
  // Two waves whose phases differ by acos(correlation) have that correlation.
  const lag = Math.acos(Math.max(-1, Math.min(1, correlation)));
  const ellipse = Array.from({ length: CORNERS + 1 }, (_, i) => (2 * Math.PI * i) / CORNERS).map((angle) => [
    powerKw + REACH * powerSpreadKw * Math.cos(angle),
    indoorC + REACH * indoorSpreadK * Math.cos(angle - lag),
  ]);
  return [
    { type: "line", data: ellipse, color: colour, symbol: "none", lineStyle: { width: 2 }, z: 3, ...STILL },
    {
      type: "scatter",
      data: [[powerKw, indoorC]],
      symbolSize: 20,
      itemStyle: { color: "#fff", borderColor: colour, borderWidth: 2, opacity: 1 },
      label: { show: true, color: INK, fontWeight: 600, formatter: () => String(place) },
      z: 4,
      ...STILL,
    },
  ];
}

/** @param {Mixture} mixture */
export function componentTable({ components }) {
  /** @type {(mean: number, spread: number) => string} */
  const about = (mean, spread) => `${number(mean, 2)} ± ${number(spread, 2)}`;
  /** @type {import("../ui/table.js").Column<Component>[]} */
  const columns = [
    { title: "Component", cell: (part) => components.indexOf(part) + 1 },
    { title: "Share of the survey", cell: (part) => percent(part.share), numeric: true },
    { title: POWER, cell: (part) => about(part.powerKw, part.powerSpreadKw), numeric: true },
    { title: INDOORS, cell: (part) => about(part.indoorC, part.indoorSpreadK), numeric: true },
    { title: CAPACITY, cell: (part) => number(part.capacityKw, 2), numeric: true },
  ];
  return card(
    { title: "Components", lead: "The mean of their units, with one standard deviation" },
    table("Components", columns, components),
  );
}
