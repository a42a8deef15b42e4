import { number, scaleFor } from "../ui/format.js";
import { table } from "../ui/table.js";
import { baseAxis, figure, GRID, largestOf, STILL, tooltip, valueAxis } from "./figure.js";
import { colourAt, INK } from "./palette.js";

/**
 * @typedef {object} BarChart
 * @property {string} unit
 * @property {string} of what the categories are, such as "Aggregator"
 * @property {string[]} categories
 * @property {{name: string, values: number[], colour?: string, notes?: string[]}[]} series a note stands over its bar
 * @property {boolean} [stacked]
 */

const LONGEST_LABEL = 22;

/** Up to so many categories, each is named and has its notes. */
const FEW = 6;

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
  const few = categories.length <= FEW;
  const wraps = few && categories.some((name) => name.length * categories.length > 60);
  const axis = baseAxis(of, shorten);
  const wrapped = { width: 380 / categories.length, overflow: /** @type {const} */ ("break") };
  /** @type {import("echarts").EChartsOption} */
  const option = {
    xAxis: {
      type: "category",
      data: categories,
      ...axis,
      nameGap: wraps ? 40 : 28,
      axisLabel: { ...axis.axisLabel, ...(few && { interval: 0 }), ...(wraps && wrapped) },
      axisTick: { show: false },
    },
    grid: { ...GRID, bottom: GRID.bottom + (wraps ? 12 : 0) },
    yAxis: valueAxis(unit),
    tooltip: tooltip((_, i) => ({ heading: categories[i], rows: bars.map((bar) => [bar, number(bar.values[i])]) })),
    series: bars.map((bar) => ({
      type: "bar",
      data: bar.values,
      color: bar.colour,
      stack: stacked ? "all" : undefined,
      barMaxWidth: 44,
      barGap: "8%",
      label: {
        show: few && Boolean(bar.notes),
        position: "top",
        color: INK,
        formatter: ({ dataIndex }) => bar.notes?.[dataIndex] ?? "",
      },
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
