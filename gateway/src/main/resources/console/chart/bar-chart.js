import { number, scaleFor } from "../ui/format.js";
import { table } from "../ui/table.js";
import { baseAxis, figure, largestOf, STILL, tooltip, valueAxis } from "./figure.js";
import { colourAt } from "./palette.js";

/**
 * @typedef {object} BarChart
 * @property {string} unit
 * @property {string} of what the categories are, such as "Aggregator"
 * @property {string[]} categories
 * @property {{name: string, values: number[], colour?: string}[]} series
 * @property {boolean} [stacked]
 */

const LONGEST_LABEL = 22;

/** @param {import("./figure.js").Caption & BarChart} chart */
export function barChart({ of, categories, series, stacked, ...chart }) {
  const { unit, divisor } = scaleFor(chart.unit, largestOf(series.map(({ values }) => values)));
  const bars = series.map((bar, i) => ({
    colour: colourAt(i),
    shape: /** @type {const} */ ("area"),
    ...bar,
    values: bar.values.map((value) => value / divisor),
  }));
  const shorten = (/** @type {string} */ name) =>
    name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
  /** @type {import("echarts").EChartsOption} */
  const option = {
    xAxis: { type: "category", data: categories, ...baseAxis(of, shorten), axisTick: { show: false } },
    yAxis: valueAxis(unit),
    tooltip: tooltip((_, i) => ({ heading: categories[i], rows: bars.map((bar) => [bar, number(bar.values[i])]) })),
    series: bars.map((bar) => ({
      type: "bar",
      data: bar.values,
      color: bar.colour,
      stack: stacked ? "all" : undefined,
      barMaxWidth: 44,
      barGap: "8%",
      ...STILL,
    })),
  };
  /** @type {import("../ui/table.js").Column<number>[]} */
  const columns = [
    { title: of, cell: (i) => categories[i] },
    ...bars.map((bar) => ({
      title: `${bar.name} (${unit})`,
      cell: (/** @type {number} */ i) => number(bar.values[i]),
      numeric: true,
    })),
  ];
  return figure(chart, bars, option, () => table(chart.title, columns, [...categories.keys()]));
}
